namespace ListSets;

/// <summary>
/// Applies many exclusions together to a diagram whose positions ascend. A pair is a fork and a test.
/// </summary>
/// <remarks>
/// It rebuilds the diagram from the last position to the first. After each position, it applies the tests that start
/// there to just those forks that an earlier position points to. So each test meets only rows that have passed all
/// later tests.
/// </remarks>
internal sealed class ExclusionPass(Diagram source, IEnumerable<Exclusion> exclusions)
    : PairWalk(new(source), StateLimit.ForExclusions)
{
    private readonly RowTests _tests = new();

    // For each of the source's forks, what is left of its rows so far.
    private readonly int[] _rebuilt = [.. Enumerable.Range(0, source.Forks.Length)];

    public Diagram Build()
    {
        Fork[] forks = source.Forks;
        ILookup<uint, int> testsAt = _tests.Of(exclusions);
        if (source.IsEmpty || testsAt.Any(tests => tests.Contains(RowTests.Fails)))
            return Diagram.Empty;

        long[] earliestParent = EarliestParents();
        ILookup<uint, int> forksAt = Enumerable.Range(2, forks.Length - 2).ToLookup(fork => forks[fork].Level);
        List<int> pointedTo = [Fork.End];
        foreach (uint level in forksAt.Concat(testsAt).Select(group => group.Key).ToListSet().Reverse())
        {
            foreach (int fork in forksAt[level])
            {
                (int position, int take, int skip) = forks[fork];
                _rebuilt[fork] = Join(new(fork, RowTests.Passes), new(position, _rebuilt[take], _rebuilt[skip]));
                pointedTo.Add(fork);
            }

            foreach (int test in testsAt[level])
            {
                // Rows under a later fork lack this position, and most tests pass those at once.
                bool concernsLater = _tests[test].Skip != RowTests.Passes;
                if (concernsLater)
                    pointedTo.RemoveAll(fork => earliestParent[fork] >= level);
                foreach (int fork in concernsLater ? pointedTo : forksAt[level])
                    _rebuilt[fork] = Walk(_rebuilt[fork], test);
            }
        }
        return Finish(_rebuilt[source.First]);
    }

    protected override int Settle(ref Pair pair)
    {
        if (pair.Left == Fork.DeadEnd)
            return Fork.DeadEnd;

        // No row under a fork holds a position before the fork's own.
        int test = pair.Right;
        while (_tests[test].Level < Table[pair.Left].Level)
            test = _tests[test].Skip;
        pair = new(pair.Left, test);
        return test == RowTests.Passes ? pair.Left : test == RowTests.Fails ? Fork.DeadEnd : Unsettled;
    }

    protected override (int Position, Pair Take, Pair Skip) Split(Pair pair)
    {
        (int position, int take, int skip) = Table[pair.Left];
        Fork test = _tests[pair.Right];
        return test.Position == position
            ? (position, new(take, test.Take), new(skip, test.Skip))
            : (position, new(take, pair.Right), new(skip, pair.Right));
    }

    /// <summary>For each fork, the least position of the forks that lead to it. The first fork has -1.</summary>
    private long[] EarliestParents()
    {
        long[] earliest = [.. Enumerable.Repeat(long.MaxValue, source.Forks.Length)];
        earliest[source.First] = -1;
        foreach ((int position, int take, int skip) in source.Forks.AsSpan(Fork.End + 1))
            (earliest[take], earliest[skip]) = (Math.Min(earliest[take], position), Math.Min(earliest[skip], position));
        return earliest;
    }
}
