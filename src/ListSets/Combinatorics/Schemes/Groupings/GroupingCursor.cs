namespace ListSets;

/// <summary>
/// Frees slots from the end until one can rise, and fills those after it with the least that they allow.
/// </summary>
internal sealed class GroupingCursor<T>(T[] items, int[] positions, GroupLayout layout)
    : Cursor<T>(items, positions, positions.Length)
{
    private readonly FreePositions _free = new(positions.Length);

    public override bool Step() => StepPast(End);

    public override bool StepPast(int prefixLength)
    {
        int[] row = Positions, needsAbove = layout.NeedsAbove;
        FreePositions free = _free;
        for (int slot = row.Length - 1; slot >= 0; slot--)
        {
            int position = row[slot];
            free.Toggle(position);
            if (slot < prefixLength && free.HasAtLeast(1 + needsAbove[slot], position + 1))
            {
                FillFrom(slot, least: position + 1);
                return true;
            }
        }
        return false;
    }

    private void FillFrom(int slot, int least)
    {
        int[] row = Positions;
        FreePositions free = _free;
        Span<T> buffer = Buffer;
        while (true)
        {
            int position = free.FirstFrom(least);
            free.Toggle(position);
            row[slot] = position;
            buffer[slot] = Items[position];
            if (++slot == row.Length)
                return;
            least = layout.LeastAt(slot, row);
        }
    }
}
