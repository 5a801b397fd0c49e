using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// Steps through rows in which each position exceeds the one before by at least a gap: 1 for combinations,
/// 0 with repetition. After the last row of a size it goes on to the next size, up to a maximum.
/// </summary>
internal class CombinationCursor<T> : Cursor<T>
{
    private readonly int _gap;

    // The last slot before the final one that can still rise, or -1. It keeps a step O(1) even when k is near n.
    private int _pivot;

    public CombinationCursor(T[] items, int[] positions, int gap, int maxSize)
        : base(items, positions, maxSize)
    {
        _gap = gap;
        _pivot = FindPivot(End - 1);
    }

    public sealed override bool Step()
    {
        int[] positions = Positions;
        int last = End - 1;
        if ((uint)last >= (uint)positions.Length)
            return Grow();

        int position = positions[last] + 1;
        if ((uint)position >= (uint)Items.Length)
            return RaisePivot();
        positions[last] = position;
        Buffer[last] = Items[position];
        return true;
    }

    public sealed override bool StepPast(int prefixLength)
    {
        int slot = FindPivot(prefixLength);
        if (slot < 0)
            return false;
        Fill(slot, Positions[slot] + 1);
        _pivot = FindPivot(End - 1);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool RaisePivot()
    {
        int slot = _pivot;
        if (slot < 0)
            return Grow();

        int position = Positions[slot] + 1;
        if (position < Highest(slot))
        {
            Fill(slot, position);
            return true;
        }
        Place(slot, position);
        _pivot = slot - 1;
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
        _pivot = End - 2;
    }

    private bool Grow()
    {
        if (End == Buffer.Length)
            return false;
        End++;
        Fill(0, 0);
        _pivot = FindPivot(End - 1);
        return true;
    }
}
