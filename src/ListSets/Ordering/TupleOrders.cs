namespace ListSets;

internal sealed class TupleOrder<T1, T2> : IComparer<(T1, T2)>
{
    private readonly IComparer<T1> _first = DefaultOrder<T1>.Comparer;
    private readonly IComparer<T2> _second = DefaultOrder<T2>.Comparer;

    public int Compare((T1, T2) x, (T1, T2) y) =>
        _first.Compare(x.Item1, y.Item1) is not 0 and int sign ? sign : _second.Compare(x.Item2, y.Item2);
}

internal sealed class TupleOrder<T1, T2, T3> : IComparer<(T1, T2, T3)>
{
    private readonly TupleOrder<(T1, T2), T3> _pairs = new();

    public int Compare((T1, T2, T3) x, (T1, T2, T3) y) =>
        _pairs.Compare(((x.Item1, x.Item2), x.Item3), ((y.Item1, y.Item2), y.Item3));
}

internal sealed class TupleOrder<T1, T2, T3, T4> : IComparer<(T1, T2, T3, T4)>
{
    private readonly TupleOrder<(T1, T2), (T3, T4)> _pairs = new();

    public int Compare((T1, T2, T3, T4) x, (T1, T2, T3, T4) y) =>
        _pairs.Compare(((x.Item1, x.Item2), (x.Item3, x.Item4)), ((y.Item1, y.Item2), (y.Item3, y.Item4)));
}
