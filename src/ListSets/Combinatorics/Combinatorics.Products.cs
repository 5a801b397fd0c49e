namespace ListSets;

public static partial class Combinatorics
{
    /// <summary>
    /// One item from each list, the last varying fastest. No lists give one empty row; an empty list gives none.
    /// </summary>
    /// <remarks>Making it copies the lists. A row of k items costs O(k) in a walk.</remarks>
    /// <example><code>var variants = Combinatorics.CrossProduct([colours, sizes, fabrics]);</code></example>
    public static SpanFamily<T, ImmutableArray<T>> CrossProduct<T>(IEnumerable<IEnumerable<T>> lists)
    {
        IEnumerable<T>[] sources = Snapshots.OfEach(lists);
        int[] lengths = [.. sources.Select(list => list.Count())];
        return new(Product(lengths), new ListRows<T>([.. sources.SelectMany(list => list)]));
    }

    /// <summary>Every pair of an item from each list, the second varying fastest.</summary>
    /// <example><code>foreach (var (colour, size) in Combinatorics.CrossProduct(colours, sizes)) { }</code></example>
    public static Family<(T1, T2)> CrossProduct<T1, T2>(IEnumerable<T1> first, IEnumerable<T2> second)
    {
        T1[] xs = Guard.Copy(first);
        T2[] ys = Guard.Copy(second);
        return new(Product([xs.Length, ys.Length]), new PairRows<T1, T2>(xs, ys));
    }

    /// <summary>Every triple of an item from each list, the third varying fastest.</summary>
    public static Family<(T1, T2, T3)> CrossProduct<T1, T2, T3>(
        IEnumerable<T1> first, IEnumerable<T2> second, IEnumerable<T3> third)
    {
        T1[] xs = Guard.Copy(first);
        T2[] ys = Guard.Copy(second);
        T3[] zs = Guard.Copy(third);
        return new(Product([xs.Length, ys.Length, zs.Length]), new TripleRows<T1, T2, T3>(xs, ys, zs));
    }

    /// <summary>Every quadruple of an item from each list, the fourth varying fastest.</summary>
    public static Family<(T1, T2, T3, T4)> CrossProduct<T1, T2, T3, T4>(
        IEnumerable<T1> first, IEnumerable<T2> second, IEnumerable<T3> third, IEnumerable<T4> fourth)
    {
        T1[] ws = Guard.Copy(first);
        T2[] xs = Guard.Copy(second);
        T3[] ys = Guard.Copy(third);
        T4[] zs = Guard.Copy(fourth);
        var rows = new QuadrupleRows<T1, T2, T3, T4>(ws, xs, ys, zs);
        return new(Product([ws.Length, xs.Length, ys.Length, zs.Length]), rows);
    }

    /// <summary>The selector's result for every pair, lazily, the second item varying fastest.</summary>
    public static IEnumerable<TResult> CrossProduct<T1, T2, TResult>(
        IEnumerable<T1> first, IEnumerable<T2> second, Func<T1, T2, TResult> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return CrossProduct(first, second).Select(pair => selector(pair.Item1, pair.Item2));
    }

    /// <summary>
    /// The selector's result for each item paired with itself and with each later one, lazily: aa ab ac bb bc cc.
    /// </summary>
    public static IEnumerable<TResult> SymmetricProduct<T, TResult>(IEnumerable<T> items, Func<T, T, TResult> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return CombinationsWithRepetition(items, 2).Select(pair => selector(pair[0], pair[1]));
    }

    private static RankWindow Product(int[] lengths) =>
        new(ProductScheme.OfLists(lengths), new("CrossProduct of {0} lists", lengths.Length));
}
