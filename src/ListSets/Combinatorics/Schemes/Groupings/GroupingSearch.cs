namespace ListSets;

/// <summary>
/// Finds the first grouping that has given values. Where values repeat, the least position for one slot may leave a
/// later group none, so this backtracks, and remembers its dead ends. No quick way is known: it is the problem of
/// splitting a word into given subsequences.
/// </summary>
internal static class GroupingSearch
{
    public static int[]? First(GroupLayout layout, int[][] candidates, int[]? floor)
    {
        if (candidates.Length != layout.Length || !UsesEachItemOnce(candidates))
            return null;

        var free = new FreePositions(layout.Length);
        for (int position = 0; position < layout.Length; position++)
            free.Toggle(position);

        int[] row = new int[layout.Length];
        DeadEnds? deadEnds = Array.Exists(candidates, options => options.Length > 1) ? new(candidates, free) : null;
        int slot = 0, slotsOnFloor = 0, least = 0;
        while (slot < row.Length)
        {
            deadEnds?.CountStep();
            bool isOnFloor = floor is not null && slotsOnFloor >= slot;
            DeadEnds? known = layout.StartsGroup[slot] && !isOnFloor ? deadEnds : null;
            bool isDeadEnd = least == 0 && known?.IsKnownOnEntering(slot, layout.LeastAt(slot, row)) == true;
            least = Math.Max(least, Math.Max(layout.LeastAt(slot, row), isOnFloor ? floor![slot] : 0));
            if (!isDeadEnd && TryChoose(candidates[slot], least, free, layout.NeedsAbove[slot], out row[slot]))
            {
                if (isOnFloor)
                    slotsOnFloor = row[slot] == floor![slot] ? slot + 1 : slot;
                free.Toggle(row[slot++]);
                least = 0;
                continue;
            }

            if (!isDeadEnd)
                known?.Add(slot, layout.LeastAt(slot, row));
            if (--slot < 0)
                return null;
            free.Toggle(row[slot]);
            least = row[slot] + 1;
        }
        return row;
    }

    private static bool UsesEachItemOnce(int[][] candidates) =>
        candidates.GroupBy(positions => positions[0]).All(slots => slots.Count() == slots.First().Length);

    private static bool TryChoose(int[] options, int least, FreePositions free, int needsAbove, out int position)
    {
        int index = Positions.InsertionPoint(Array.BinarySearch(options, least));
        while (index < options.Length && !free.Has(options[index]))
            index++;

        position = index < options.Length ? options[index] : FreePositions.None;
        return index < options.Length && free.HasAtLeast(needsAbove, position + 1);
    }
}
