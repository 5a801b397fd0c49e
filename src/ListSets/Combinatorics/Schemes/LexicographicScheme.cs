namespace ListSets;

/// <summary>A scheme whose rows have one length and ascend lexicographically by position.</summary>
internal abstract class LexicographicScheme(int length) : Scheme
{
    public override bool CanPrune => true;

    protected int Length => length;

    /// <summary>Whether a position may stand only once in a row, in whichever slot.</summary>
    protected virtual bool ForbidsReuse => false;

    // Repeated values make several rows look alike. The first of them from the floor on shares the longest
    // possible prefix with the floor, rises above it in the next slot, and then takes the least it can.
    public sealed override int[]? Match(int[][] candidates, int[]? floor)
    {
        if (candidates.Length != length)
            return null;
        if (floor is null)
            return Complete(candidates, [], least: 0);

        int shared = 0;
        while (shared < length && Array.BinarySearch(candidates[shared], floor[shared]) >= 0)
            shared++;
        if (shared == length)
            return floor;

        for (; shared >= 0; shared--)
        {
            if (Complete(candidates, floor.AsSpan(0, shared), floor[shared] + 1) is int[] row)
                return row;
        }
        return null;
    }

    /// <summary>The positions that may follow a prefix: from <c>First</c> up to but not including <c>End</c>.</summary>
    protected abstract (int First, int End) Choices(ReadOnlySpan<int> prefix);

    protected virtual bool Allows(int slot, int position) => true;

    /// <summary>Fills a slot that has no option left, by changing a free slot before it.</summary>
    /// <param name="row">The row, filled up to the slot.</param>
    /// <param name="slot">The slot.</param>
    /// <param name="options">The positions that hold its value.</param>
    /// <param name="firstFreeSlot">The first slot that may change.</param>
    /// <param name="least">The least position that this first slot may take.</param>
    protected virtual bool TryMend(int[] row, int slot, int[] options, int firstFreeSlot, int least) => false;

    /// <summary>The least row with the prefix, and with at least the given position in the slot after it.</summary>
    private int[]? Complete(int[][] candidates, ReadOnlySpan<int> prefix, int least)
    {
        int[] row = new int[length];
        prefix.CopyTo(row);
        HashSet<int>? used = ForbidsReuse ? [.. prefix] : null;
        for (int slot = prefix.Length; slot < length; slot++)
        {
            (int first, int end) = Choices(row.AsSpan(0, slot));
            int[] options = candidates[slot];
            int lowest = slot == prefix.Length ? Math.Max(first, least) : first;
            int index = Positions.InsertionPoint(Array.BinarySearch(options, lowest));
            while (index < options.Length && (!Allows(slot, options[index]) || used?.Add(options[index]) == false))
                index++;

            if (index < options.Length && options[index] < end)
                row[slot] = options[index];
            else if (TryMend(row, slot, options, prefix.Length, least))
                used?.Add(slot);
            else
                return null;
        }
        return row;
    }
}
