namespace ListSets;

/// <summary>
/// Makes whole tries, from loose entries or from two tries, allocating each node once. It recurses once a digit.
/// </summary>
internal sealed class TrieBuilder<TKey, TValue>(KeyComparer<TKey> keys, Resolver<TKey, TValue> resolve)
    where TKey : notnull
{
    private readonly SlotStacks<TKey, TValue> _stacks = new();

    /// <summary>The trie of the entries, whose array it uses as working space.</summary>
    public Subtree<TKey, TValue> Build(Entry<TKey, TValue>[] entries) =>
        entries.Length == 0 ? default : Build(entries, new Entry<TKey, TValue>[entries.Length]);

    /// <summary>The union. A subtree that only one side has is shared, not visited.</summary>
    public Subtree<TKey, TValue> Merge(in Subtree<TKey, TValue> left, in Subtree<TKey, TValue> right)
    {
        if (left.IsEmpty || right.IsEmpty)
            return left.IsEmpty ? right : left;

        int shift = left.ShiftToMeet(right);
        if (shift == HashDigits.Exhausted)
            return AddToBucket(left.Bucket, right.Bucket);

        var branch = new BranchBuilder<TKey, TValue>(_stacks);
        uint leftSlots = left.SlotsAt(shift), rightSlots = right.SlotsAt(shift);
        for (uint slots = leftSlots | rightSlots; slots != 0; slots &= slots - 1)
        {
            uint bit = HashDigits.LowestBit(slots);
            if ((leftSlots & rightSlots & bit) != 0)
                branch.Add(bit, Merge(left.SlotAt(shift, bit), right.SlotAt(shift, bit)));
            else
                branch.Add(bit, ((leftSlots & bit) != 0 ? ref left : ref right).SlotAt(shift, bit));
        }
        return branch.Finish(shift, left.Prefix);
    }

    // A stable radix sort on the first digit that differs, so that repeats of a key meet in their input order.
    private Subtree<TKey, TValue> Build(Span<Entry<TKey, TValue>> entries, Span<Entry<TKey, TValue>> spare)
    {
        if (entries.Length == 1)
            return new(entries[0]);

        uint hash = entries[0].Hash, differences = 0;
        foreach (ref Entry<TKey, TValue> entry in entries)
            differences |= entry.Hash ^ hash;
        int shift = HashDigits.FirstDifference(differences);
        if (shift == HashDigits.Exhausted)
            return AddToBucket([], entries);

        Span<int> ends = stackalloc int[HashDigits.Radix + 1];
        foreach (ref Entry<TKey, TValue> entry in entries)
            ends[HashDigits.Digit(entry.Hash, shift) + 1]++;
        for (int digit = 1; digit < HashDigits.Radix; digit++)
            ends[digit] += ends[digit - 1];
        foreach (ref Entry<TKey, TValue> entry in entries)
            spare[ends[HashDigits.Digit(entry.Hash, shift)]++] = entry;

        var branch = new BranchBuilder<TKey, TValue>(_stacks);
        for (int digit = 0, start = 0; digit < HashDigits.Radix; start = ends[digit++])
        {
            if (start < ends[digit])
                branch.Add(1u << digit, Build(spare[start..ends[digit]], entries[start..ends[digit]]));
        }
        return branch.Finish(shift, hash);
    }

    private Subtree<TKey, TValue> AddToBucket(Entry<TKey, TValue>[] bucket, ReadOnlySpan<Entry<TKey, TValue>> additions)
    {
        foreach (Entry<TKey, TValue> addition in additions)
        {
            int index = keys.IndexOf(bucket, addition.Hash, addition.Key);
            if (index < 0)
                bucket = Arrays.Insert(bucket, bucket.Length, addition);
            else if (resolve(bucket[index], addition) is Entry<TKey, TValue> resolved)
                bucket = Arrays.Replace(bucket, index, resolved);
            else
                bucket = Arrays.RemoveAt(bucket, index);
        }
        return Subtree<TKey, TValue>.OfBucket(bucket);
    }
}
