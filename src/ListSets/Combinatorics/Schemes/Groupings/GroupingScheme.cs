using System.Numerics;

namespace ListSets;

/// <summary>The divisions of n positions into groups, as flat rows in lexicographic order.</summary>
/// <remarks>
/// Every position left in a run of groups is above the first of its next group. So where the run still needs k of a
/// candidates, the rows are a multiple of C(a, k), and those whose group starts with one of the highest j are the same
/// multiple of C(j, k). Each choice of the group's other members then begins an equal share.
/// </remarks>
internal sealed class GroupingScheme(GroupLayout layout) : Scheme
{
    public override bool CanPrune => true;

    protected override int CountBitsAtLeast => layout.Runs.Sum(run => (run.Groups - 1) * (run.Size - 1));

    public override int[]? Match(int[][] candidates, int[]? floor) => GroupingSearch.First(layout, candidates, floor);

    public override int[] FirstRow() => Ascending(layout.Length);

    public override ChoiceGraph Graph() => new GroupingGraph(layout);

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) =>
        layout.Length <= ShortGroupingCursor<T>.MaxLength
            ? new ShortGroupingCursor<T>(items, positions, layout)
            : new GroupingCursor<T>(items, positions, layout);

    public override BigInteger Rank(int[] positions)
    {
        UnusedPositions unused = UnusedPositions.Of(layout.Length, layout.Length);
        BigInteger rank = 0, rows = Count;
        int candidates = 0;
        foreach ((int start, int size) in Groups())
        {
            int first = unused.Take(positions[start]);
            int above = layout.Length - start - 1 - first;
            if (layout.Follows[start] == GroupLayout.None)
                candidates = layout.Length - start;

            int needed = 1 + layout.NeedsAbove[start];
            BigInteger fromFirst = rows;
            for (; candidates > above + 1; candidates--)
                fromFirst = WithoutTheLeast(fromFirst, candidates, needed);
            rank += rows - fromFirst;

            int[] others = new int[size - 1];
            for (int i = 0; i < others.Length; i++)
                others[i] = unused.Take(positions[start + 1 + i]) - first + i;
            var choices = new CombinationScheme(above, others.Length);
            rows = (fromFirst - WithoutTheLeast(fromFirst, candidates, needed)) / choices.Count;
            rank += rows * choices.Rank(others);
            candidates = above - others.Length;
        }
        return rank;
    }

    public override int[] Unrank(BigInteger rank)
    {
        UnusedPositions unused = UnusedPositions.Of(layout.Length, layout.Length);
        int[] row = new int[layout.Length];
        BigInteger rows = Count;
        int candidates = 0;
        foreach ((int start, int size) in Groups())
        {
            if (layout.Follows[start] == GroupLayout.None)
                candidates = layout.Length - start;

            int needed = 1 + layout.NeedsAbove[start];
            BigInteger later = WithoutTheLeast(rows, candidates, needed);
            while (rank >= rows - later)
            {
                rank -= rows - later;
                rows = later;
                later = WithoutTheLeast(rows, --candidates, needed);
            }

            int above = candidates - 1, first = layout.Length - start - candidates;
            var choices = new CombinationScheme(above, size - 1);
            rows = (rows - later) / choices.Count;
            int[] others = choices.Unrank(BigInteger.DivRem(rank, rows, out rank));
            row[start] = unused.TakeAt(first);
            for (int i = 0; i < others.Length; i++)
                row[start + 1 + i] = unused.TakeAt(first + others[i] - i);
            candidates = above - others.Length;
        }
        return row;
    }

    // Each run chooses its items. Then the least of those that are left chooses its companions, group after group.
    protected override BigInteger ComputeCount() => Counting.Product(Groups().Select(group =>
    {
        int needed = 1 + layout.NeedsAbove[group.Start];
        bool startsRun = layout.Follows[group.Start] == GroupLayout.None;
        BigInteger companions = Counting.Binomial(needed - 1, group.Size - 1);
        return startsRun ? Counting.Binomial(layout.Length - group.Start, needed) * companions : companions;
    }));

    /// <summary>
    /// Of the rows that choose <paramref name="needed"/> of the candidates, how many leave out the least one.
    /// </summary>
    private static BigInteger WithoutTheLeast(BigInteger rows, int candidates, int needed) =>
        candidates == needed ? 0 : rows * (candidates - needed) / candidates;

    private IEnumerable<(int Start, int Size)> Groups()
    {
        int start = 0;
        foreach ((int size, int groups) in layout.Runs)
        {
            for (int group = 0; group < groups; group++, start += size)
                yield return (start, size);
        }
    }
}
