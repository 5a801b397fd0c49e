namespace ListSets;

/// <summary>What a slot, or the root, can hold: nothing, one entry, or a node.</summary>
internal readonly struct Subtree<TKey, TValue>
{
    public readonly Node<TKey, TValue>? Node;
    public readonly Entry<TKey, TValue> Entry;
    public readonly bool IsEntry;

    public Subtree(Node<TKey, TValue> node) => Node = node;

    public Subtree(in Entry<TKey, TValue> entry)
    {
        Entry = entry;
        IsEntry = true;
    }

    public bool IsEmpty => Node is null && !IsEntry;

    public bool IsNode => Node is not null;

    public int Count => Node?.Count ?? (IsEntry ? 1 : 0);

    // An entry behaves as a bucket of one.
    public int Shift => Node?.Shift ?? HashDigits.Exhausted;

    public uint Prefix => Node?.Prefix ?? Entry.Hash;

    public Entry<TKey, TValue>[] Bucket => Node?.Entries ?? [Entry];

    /// <summary>Takes ownership of entries that have one hash and distinct keys.</summary>
    public static Subtree<TKey, TValue> OfBucket(Entry<TKey, TValue>[] entries) => entries.Length switch
    {
        0 => default,
        1 => new(entries[0]),
        _ => new(new Node<TKey, TValue>(HashDigits.Exhausted, entries[0].Hash, entries.Length)
        {
            Entries = entries,
            Children = [],
        }),
    };

    /// <summary>The filled slots as seen from a shift up to its own. From above, it fills just one.</summary>
    public uint SlotsAt(int shift) =>
        Node?.Shift == shift ? Node.EntryMap | Node.ChildMap : HashDigits.Bit(Prefix, shift);

    /// <summary>The content of one of <see cref="SlotsAt"/>.</summary>
    public Subtree<TKey, TValue> SlotAt(int shift, uint bit) => Node?.Shift == shift ? Node.At(bit) : this;

    /// <summary>The first shift at which this or the other, neither empty, branches or they part ways.</summary>
    public int ShiftToMeet<TOther>(in Subtree<TKey, TOther> other) =>
        Math.Min(Math.Min(Shift, other.Shift), HashDigits.FirstDifference(Prefix ^ other.Prefix));

    public Subtree<TKey, TResult> Map<TResult>(Func<TKey, TValue, TResult> selector)
    {
        if (Node is not null)
            return new(Node.Map(selector));
        return IsEntry ? new(Entry.With(selector(Entry.Key, Entry.Value))) : default;
    }

    public IEnumerable<Entry<TKey, TValue>> Entries()
    {
        if (IsEntry)
            yield return Entry;
        if (Node is null)
            yield break;

        Stack<Node<TKey, TValue>> pending = new([Node]);
        while (pending.Count > 0)
        {
            Node<TKey, TValue> node = pending.Pop();
            foreach (Entry<TKey, TValue> entry in node.Entries)
                yield return entry;
            for (int i = node.Children.Length - 1; i >= 0; i--)
                pending.Push(node.Children[i]);
        }
    }
}
