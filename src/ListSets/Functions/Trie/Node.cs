namespace ListSets;

/// <summary>
/// A branch on one digit of the hash, with at least two of its slots filled; or, once the digits are exhausted,
/// a bucket of at least two entries with one hash. Digits on which all keys agree get no node, so the shape
/// of a trie depends only on its keys.
/// </summary>
internal sealed class Node<TKey, TValue>(
    int shift, uint prefix, int count, uint entryMap, Entry<TKey, TValue>[] entries, uint childMap, Node<TKey, TValue>[] children)
{
    public readonly int Shift = shift;

    /// <summary>The bits below the shift, which all hashes under this node share.</summary>
    public readonly uint Prefix = prefix;

    /// <summary>The number of entries at any depth.</summary>
    public readonly int Count = count;

    // A bit for each digit whose slot holds a single entry, or a child. A bucket has neither.
    public readonly uint EntryMap = entryMap;
    public readonly uint ChildMap = childMap;
    public readonly Entry<TKey, TValue>[] Entries = entries;
    public readonly Node<TKey, TValue>[] Children = children;

    public Subtree<TKey, TValue> At(uint bit) =>
        (ChildMap & bit) != 0 ? new(Children[HashDigits.IndexOf(bit, ChildMap)])
        : (EntryMap & bit) != 0 ? new(Entries[HashDigits.IndexOf(bit, EntryMap)])
        : default;

    /// <summary>A copy with one slot replaced. It shares whichever array does not change.</summary>
    public Node<TKey, TValue> With(uint bit, in Subtree<TKey, TValue> slot, int newCount)
    {
        uint newEntryMap = slot.IsEntry ? EntryMap | bit : EntryMap & ~bit;
        uint newChildMap = slot.Node is not null ? ChildMap | bit : ChildMap & ~bit;
        return new(
            Shift,
            Prefix,
            newCount,
            newEntryMap,
            ((EntryMap | newEntryMap) & bit) == 0 ? Entries : Splice(Entries, EntryMap, newEntryMap, bit, slot.Entry),
            newChildMap,
            ((ChildMap | newChildMap) & bit) == 0 ? Children : Splice(Children, ChildMap, newChildMap, bit, slot.Node!));
    }

    /// <summary>The commonest case of <see cref="With"/>, in which no bitmap changes.</summary>
    public Node<TKey, TValue> WithChild(int index, Node<TKey, TValue> child, int newCount)
    {
        var children = new Node<TKey, TValue>[Children.Length];
        Children.AsSpan().CopyTo(children);
        children[index] = child;
        return new(Shift, Prefix, newCount, EntryMap, Entries, ChildMap, children);
    }

    public Node<TKey, TResult> Map<TResult>(Func<TValue, TResult> selector) => new(
        Shift,
        Prefix,
        Count,
        EntryMap,
        Array.ConvertAll(Entries, entry => new Entry<TKey, TResult>(entry.Hash, entry.Key, selector(entry.Value))),
        ChildMap,
        Children.Length == 0 ? [] : Array.ConvertAll(Children, child => child.Map(selector)));

    private static T[] Splice<T>(T[] items, uint oldMap, uint newMap, uint bit, T item)
    {
        int index = HashDigits.IndexOf(bit, oldMap);
        return oldMap == newMap ? Arrays.Replace(items, index, item)
            : (newMap & bit) != 0 ? Arrays.Insert(items, index, item)
            : Arrays.RemoveAt(items, index);
    }
}
