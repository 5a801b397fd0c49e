using System.Numerics;

namespace ListSets;

/// <summary>
/// A <see cref="GroupingCursor{T}"/> for items whose free positions fit in a word. It remembers that word for each
/// slot, so a prune need not free the later slots one by one.
/// </summary>
internal sealed class ShortGroupingCursor<T> : Cursor<T>
{
    public const int MaxLength = 63;

    private readonly GroupLayout _layout;

    // The positions of each slot and of those after it.
    private readonly ulong[] _freeAt;

    public ShortGroupingCursor(T[] items, int[] positions, GroupLayout layout)
        : base(items, positions, positions.Length)
    {
        _layout = layout;
        _freeAt = new ulong[positions.Length + 1];
        for (int slot = positions.Length - 1; slot >= 0; slot--)
            _freeAt[slot] = _freeAt[slot + 1] | (1UL << positions[slot]);
    }

    public override bool Step() => StepPast(End);

    public override bool StepPast(int prefixLength)
    {
        int[] row = Positions, needsAbove = _layout.NeedsAbove, follows = _layout.Follows;
        ulong[] freeAt = _freeAt;
        int slot = prefixLength;
        ulong choices;
        do
        {
            if (--slot < 0)
                return false;
            choices = freeAt[slot] & Above(row[slot]);
        }
        while (BitOperations.PopCount(choices) <= needsAbove[slot]);

        T[] buffer = Buffer, items = Items;
        for (ulong free = freeAt[slot]; ; freeAt[slot] = free)
        {
            int position = BitOperations.TrailingZeroCount(choices);
            row[slot] = position;
            buffer[slot] = items[position];
            if (++slot == row.Length)
                return true;

            free ^= 1UL << position;
            choices = follows[slot] == GroupLayout.None ? free : free & Above(row[follows[slot]]);
        }
    }

    private static ulong Above(int position) => ulong.MaxValue << (position + 1);
}
