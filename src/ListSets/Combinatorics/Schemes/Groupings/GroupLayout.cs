namespace ListSets;

/// <summary>Where the groups lie in a flat row, and what that asks of each slot.</summary>
internal sealed class GroupLayout
{
    public const int None = -1;

    /// <summary>Each run of neighbouring groups of one size.</summary>
    public readonly List<(int Size, int Groups)> Runs = [];

    /// <summary>
    /// For each slot, the earlier one whose position it must exceed: the one before it in its group, or for the first
    /// of a group, the first of the group before it in its run.
    /// </summary>
    public readonly int[] Follows;

    /// <summary>
    /// For each slot, how many later ones must exceed it: the rest of its group, or for the first of a group, of its
    /// run.
    /// </summary>
    public readonly int[] NeedsAbove;

    /// <summary>For each slot, whether it is the first of its group.</summary>
    public readonly bool[] StartsGroup;

    public GroupLayout(int[] sizes)
    {
        foreach (int size in sizes)
        {
            if (Runs.Count > 0 && Runs[^1].Size == size)
                Runs[^1] = (size, Runs[^1].Groups + 1);
            else
                Runs.Add((size, 1));
        }

        Follows = new int[sizes.Sum()];
        NeedsAbove = new int[Length];
        StartsGroup = new bool[Length];
        int runStart = 0;
        foreach ((int size, int groups) in Runs)
        {
            for (int offset = 0; offset < size * groups; offset++)
            {
                int slot = runStart + offset, seat = offset % size;
                Follows[slot] = offset == 0 ? None : seat == 0 ? slot - size : slot - 1;
                StartsGroup[slot] = seat == 0;
                NeedsAbove[slot] = seat == 0 ? (size * groups) - offset - 1 : size - seat - 1;
            }
            runStart += size * groups;
        }
    }

    public int Length => Follows.Length;

    /// <summary>The least position that a slot may take, given the slots before it.</summary>
    public int LeastAt(int slot, int[] row) => Follows[slot] == None ? 0 : row[Follows[slot]] + 1;
}
