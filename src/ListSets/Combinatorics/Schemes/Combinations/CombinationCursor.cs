namespace ListSets;

/// <summary>
/// Steps through rows in which each position exceeds the one before by at least a gap: 1 for combinations,
/// 0 with repetition. After the last row of a size it goes on to the next size, up to a maximum.
/// </summary>
internal sealed class CombinationCursor<T> : Cursor<T>
{
    private readonly int _gap;

    // The last slot that can still rise, or -1. Remembering it keeps a step amortised O(1) even when k is near n.
    private int _pivot;

    public CombinationCursor(T[] items, int[] positions, int gap, int maxSize)
        : base(items, maxSize)
    {
        _gap = gap;
        Load(positions);
        _pivot = FindPivot(End);
    }

    public override bool Step()
    {
        int slot = _pivot;
        if (slot < 0)
            return Grow();

        int position = Positions[slot] + 1;
        Place(slot, position);
        if (position == Highest(slot))
            _pivot = slot - 1;
        else if (slot + 1 < End)
            Fill(slot + 1, position + _gap);
        return true;
    }

    public override bool StepPast(int prefixLength)
    {
        int slot = FindPivot(prefixLength);
        if (slot < 0)
            return false;
        Fill(slot, Positions[slot] + 1);
        _pivot = FindPivot(End);
        return true;
    }

    private int Highest(int slot) => Items.Length - 1 - (_gap * (End - 1 - slot));

    private int FindPivot(int prefixLength)
    {
        int slot = prefixLength - 1;
        while (slot >= 0 && Positions[slot] == Highest(slot))
            slot--;
        return slot;
    }

    /// <summary>Writes the least suffix that starts with the position.</summary>
    private void Fill(int slot, int position)
    {
        for (; slot < End; slot++, position += _gap)
            Place(slot, position);
        _pivot = End - 1;
    }

    private bool Grow()
    {
        if (End == Buffer.Length)
            return false;
        End++;
        Fill(0, 0);
        _pivot = FindPivot(End);
        return true;
    }
}
