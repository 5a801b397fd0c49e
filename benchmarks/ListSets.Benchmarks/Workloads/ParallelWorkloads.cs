namespace ListSets.Benchmarks;

/// <summary>The same search on two cores and on one.</summary>
internal static class ParallelWorkloads
{
    public static IEnumerable<Workload> All() =>
    [
        Row("ForEachParallel, summing each subset of 24", SumSubsets),
        Row("AggregateParallel, 11 queens with pruning", CountQueens),
    ];

    private static Workload Row(string name, Func<ParallelOptions, object> search)
    {
        return new("Two cores", name, Entrant.Ours(On(2)), Entrant.Peer("one core", On(1))) { Pace = Pace.Long };

        Trial On(int cores) => Trial.Of(() => new ParallelOptions { MaxDegreeOfParallelism = cores }, search);
    }

    private static object CountQueens(ParallelOptions options) =>
        Queens.Boards(11).AggregateParallel(Queens.OnAWalk, (x, y) => x + y, options);

    private static object SumSubsets(ParallelOptions options)
    {
        int hits = 0;
        Enumerable.Range(0, 24).ToListSet().PowerSet().ForEachParallel(CountIfThirty, options);
        return hits;

        void CountIfThirty(ReadOnlySpan<int> row)
        {
            int sum = 0;
            foreach (int item in row)
                sum += item;
            if (sum == 30)
                Interlocked.Increment(ref hits);
        }
    }
}
