using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// A branch on one digit of the hash, with at least two of its slots filled; or, once the digits are exhausted,
/// a bucket of at least two entries with one hash. Digits on which all keys agree get no node, so the shape
/// of a trie depends only on its keys.
/// </summary>
/// <remarks>Only its owner changes a node. An owned node shares its arrays with no other.</remarks>
internal sealed class Node<TKey, TValue>(int shift, uint prefix, int count, Owner<TKey, TValue>? owner = null)
{
    /// <summary>The bits below the shift, which all hashes under this node share.</summary>
    public readonly uint Prefix = prefix;

    /// <summary>The number of entries at any depth.</summary>
    public int Count = count;

    // A bit for each digit whose slot holds a single entry, or a child. A bucket has neither.
    public uint EntryMap;
    public uint ChildMap;
    public required Entry<TKey, TValue>[] Entries;
    public required Node<TKey, TValue>[] Children;

    // The shift in the low byte and the owner above it, so that ownership makes a node no larger.
    private readonly long _ownerAndShift = ((owner?.Stamp ?? 0) << 8) | (byte)shift;

    public int Shift => (byte)_ownerAndShift;

    public bool IsBucket => Shift == HashDigits.Exhausted;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Subtree<TKey, TValue> At(uint bit)
    {
        if ((ChildMap & bit) != 0)
            return new(Children[HashDigits.IndexOf(bit, ChildMap)]);
        return (EntryMap & bit) != 0 ? new(Entries[HashDigits.IndexOf(bit, EntryMap)]) : default;
    }

    /// <summary>The node with one slot replaced: itself if the editor owns it, and otherwise a copy.</summary>
    public Node<TKey, TValue> With(uint bit, in Subtree<TKey, TValue> slot, int growth, Owner<TKey, TValue>? editor)
    {
        Node<TKey, TValue> node = EditableBy(editor);
        bool isOwned = editor is not null;
        if (slot.IsEntry || (EntryMap & bit) != 0)
            node.Entries = Splice(node.Entries, ref node.EntryMap, bit, slot.IsEntry, slot.Entry, isOwned);
        if (slot.IsNode || (ChildMap & bit) != 0)
            node.Children = Splice(node.Children, ref node.ChildMap, bit, slot.IsNode, slot.Node!, isOwned);
        node.Count += growth;
        Debug.Assert((node.EntryMap & node.ChildMap) == 0, "A slot holds an entry or a child, and never both.");
        Debug.Assert(node.Children.Length >= BitOperations.PopCount(node.ChildMap), "Each marked child is there.");
        Debug.Assert(node.Entries.Length >= BitOperations.PopCount(node.EntryMap), "Each marked entry is there.");
        return node;
    }

    /// <summary>The commonest case of <see cref="With"/>, in which no bitmap changes.</summary>
    public Node<TKey, TValue> WithChild(int index, Node<TKey, TValue> child, int growth, Owner<TKey, TValue>? editor)
    {
        if (editor is not null)
        {
            Node<TKey, TValue> owned = EditableBy(editor);

            // Storing a reference again would still make the collector look at the array.
            if (owned.Children[index] != child)
                owned.Children[index] = child;
            owned.Count += growth;
            return owned;
        }

        var children = new Node<TKey, TValue>[Children.Length];
        new ReadOnlySpan<Node<TKey, TValue>>(Children).CopyTo(children);
        children[index] = child;
        return Like(Count + growth, Entries, children);
    }

    public Node<TKey, TResult> Map<TResult>(Func<TKey, TValue, TResult> selector) => Like(
        Count,
        Array.ConvertAll(Entries, entry => entry.With(selector(entry.Key, entry.Value))),
        Children.Length == 0 ? [] : Array.ConvertAll(Children, child => child.Map(selector)));

    /// <summary>The items with the bit's slot filled or emptied, and the map to match.</summary>
    private static T[] Splice<T>(T[] items, ref uint map, uint bit, bool filled, T item, bool isOwned)
    {
        int index = HashDigits.IndexOf(bit, map);
        int after = (map & bit) != 0 ? index + 1 : index;
        int newAfter = filled ? index + 1 : index;
        T[] result = items;
        if (!isOwned || newAfter != after)
        {
            result = Arrays.Allocate<T>(items.Length + newAfter - after);
            items.AsSpan(0, index).CopyTo(result);
            items.AsSpan(after).CopyTo(result.AsSpan(newAfter));
        }
        if (filled)
            result[index] = item;
        map = filled ? map | bit : map & ~bit;
        return result;
    }

    // A copy with no owner shares the arrays, and so must replace any that it changes.
    private Node<TKey, TValue> EditableBy(Owner<TKey, TValue>? editor)
    {
        if (editor is null)
            return Like(Count, Entries, Children);
        if (_ownerAndShift >> 8 == editor.Stamp)
            return this;
        return Like(Count, [.. Entries], [.. Children], editor);
    }

    private Node<TKey, T> Like<T>(
        int newCount, Entry<TKey, T>[] entries, Node<TKey, T>[] children, Owner<TKey, T>? editor = null) =>
        new(Shift, Prefix, newCount, editor)
        {
            EntryMap = EntryMap,
            ChildMap = ChildMap,
            Entries = entries,
            Children = children,
        };
}
