namespace ListSets;

// The lists have different types, so the cursor walks the positions themselves, with the lists laid end to end.

internal sealed class PairRows<T1, T2>(T1[] first, T2[] second)
    : RowFormat<int, (T1, T2)>([.. Enumerable.Range(0, first.Length + second.Length)])
{
    private readonly ValueIndex<T1> _first = new(first);
    private readonly ValueIndex<T2> _second = new(second, firstPosition: first.Length);

    public override int[][] Candidates((T1, T2) row) => [_first.PositionsOf(row.Item1), _second.PositionsOf(row.Item2)];

    protected override (T1, T2) Keep(ReadOnlySpan<int> row) => (first[row[0]], second[row[1] - first.Length]);
}

internal sealed class TripleRows<T1, T2, T3>(T1[] first, T2[] second, T3[] third)
    : RowFormat<int, (T1, T2, T3)>([.. Enumerable.Range(0, first.Length + second.Length + third.Length)])
{
    private readonly ValueIndex<T1> _first = new(first);
    private readonly ValueIndex<T2> _second = new(second, firstPosition: first.Length);
    private readonly ValueIndex<T3> _third = new(third, firstPosition: first.Length + second.Length);

    public override int[][] Candidates((T1, T2, T3) row) =>
        [_first.PositionsOf(row.Item1), _second.PositionsOf(row.Item2), _third.PositionsOf(row.Item3)];

    protected override (T1, T2, T3) Keep(ReadOnlySpan<int> row) =>
        (first[row[0]], second[row[1] - first.Length], third[row[2] - first.Length - second.Length]);
}
