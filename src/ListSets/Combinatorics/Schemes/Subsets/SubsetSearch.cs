namespace ListSets;

/// <summary>Finds the first subset, in lexicographic order, that has given values.</summary>
internal static class SubsetSearch
{
    // Repeated values make several rows look alike. The first of them from the floor on shares the longest possible
    // prefix with the floor, and then extends it or rises above it.
    public static int[]? First(int[][] candidates, int[]? floor)
    {
        floor ??= [];
        int[] row = new int[candidates.Length];
        int shared = 0;
        while (shared < Math.Min(row.Length, floor.Length) && Array.BinarySearch(candidates[shared], floor[shared]) >= 0)
            shared++;

        if (shared == floor.Length && TryComplete(shared, after: shared == 0 ? -1 : floor[shared - 1]))
            return row;
        for (int slot = Math.Min(shared, Math.Min(row.Length, floor.Length) - 1); slot >= 0; slot--)
        {
            if (TryComplete(slot, after: floor[slot]))
                return row;
        }
        return null;

        bool TryComplete(int start, int after)
        {
            for (int slot = start; slot < row.Length; slot++)
            {
                int index = Positions.After(Array.BinarySearch(candidates[slot], after));
                if (index == candidates[slot].Length)
                    return false;
                row[slot] = after = candidates[slot][index];
            }
            Array.Copy(floor, row, start);
            return true;
        }
    }
}
