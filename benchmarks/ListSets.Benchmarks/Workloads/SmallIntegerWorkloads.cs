using System.Runtime.CompilerServices;

namespace ListSets.Benchmarks;

/// <summary>Small sets of integers against the plain loop, over more pairs than a branch predictor can learn.</summary>
internal static class SmallIntegerWorkloads
{
    private const string Table = "Small sets of ints, 8,192 pairs, by the usual size of the larger set";
    private const int Pairs = 8192;

    // Each operation is a struct, so that both entrants are called directly from a loop of their own.
    private interface IOperation
    {
        static abstract int On(ListSet<int> a, ListSet<int> b);

        static abstract int On(int[] a, int[] b);
    }

    public static IEnumerable<Workload> All() =>
    [
        .. Rows<IsSubsetOf>(withLarge: true),
        .. Rows<Overlaps>(withLarge: false),
        .. Rows<IntersectCount>(withLarge: false),
        .. Rows<Intersect>(withLarge: true),
        .. Rows<Subtract>(withLarge: false),
        .. Rows<Union>(withLarge: true),
    ];

    private static IEnumerable<Workload> Rows<TOperation>(bool withLarge)
        where TOperation : struct, IOperation
    {
        (int Small, int Large)[] sizes = withLarge ? [(3, 6), (4, 16), (30, 50), (60, 100)] : [(3, 6), (4, 16)];
        return sizes.Select(Row<TOperation>).Append(Row<TOperation>((20, 26)).AsDetail());
    }

    private static Workload Row<TOperation>((int Small, int Large) size)
        where TOperation : struct, IOperation
    {
        return Workload.AtSize(
            Table,
            $"small {typeof(TOperation).Name}",
            size.Large,
            Entrant.Ours(Trial.Of(() => AsSets(Draw(size)), pairs => Sum<TOperation>(pairs))),
            Entrant.Peer("a loop on arrays", Trial.Of(() => Draw(size), pairs => Sum<TOperation>(pairs))));
    }

    // The lengths vary by half to each side. A third of the small sets are subsets, and the rest are drawn freely.
    private static (int[], int[])[] Draw((int Small, int Large) size)
    {
        (int small, int large) = size;
        var random = new Random(large);
        int[] universe = [.. Enumerable.Range(0, 4 * large)];
        return [.. Enumerable.Range(0, Pairs).Select(_ => Pair(Some(universe, large)))];

        (int[], int[]) Pair(int[] larger) => (Some(random.Next(3) == 0 ? larger : universe, small), larger);

        int[] Some(int[] source, int usual) => [.. source.OrderBy(_ => random.Next()).Take(Around(usual)).Order()];

        int Around(int usual) => usual + random.Next(-(usual / 2), (usual / 2) + 1);
    }

    private static (ListSet<int>, ListSet<int>)[] AsSets((int[] A, int[] B)[] pairs) =>
        Array.ConvertAll(pairs, pair => (pair.A.ToListSet(), pair.B.ToListSet()));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int Sum<TOperation>((ListSet<int>, ListSet<int>)[] pairs)
        where TOperation : struct, IOperation
    {
        int sum = 0;
        foreach ((ListSet<int> a, ListSet<int> b) in pairs)
            sum += TOperation.On(a, b);
        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int Sum<TOperation>((int[], int[])[] pairs)
        where TOperation : struct, IOperation
    {
        int sum = 0;
        foreach ((int[] a, int[] b) in pairs)
            sum += TOperation.On(a, b);
        return sum;
    }

    private struct IsSubsetOf : IOperation
    {
        public static int On(ListSet<int> a, ListSet<int> b) => a.IsSubsetOf(b) ? 1 : 0;

        public static int On(int[] a, int[] b) => SortedArrays.IsSubset(a, b) ? 1 : 0;
    }

    private struct Overlaps : IOperation
    {
        public static int On(ListSet<int> a, ListSet<int> b) => a.Overlaps(b) ? 1 : 0;

        public static int On(int[] a, int[] b) => SortedArrays.Overlap(a, b) ? 1 : 0;
    }

    private struct IntersectCount : IOperation
    {
        public static int On(ListSet<int> a, ListSet<int> b) => a.IntersectCount(b);

        public static int On(int[] a, int[] b) => SortedArrays.IntersectCount(a, b);
    }

    private struct Intersect : IOperation
    {
        public static int On(ListSet<int> a, ListSet<int> b) => a.Intersect(b).Count;

        public static int On(int[] a, int[] b) => SortedArrays.Intersect(a, b).Length;
    }

    private struct Subtract : IOperation
    {
        public static int On(ListSet<int> a, ListSet<int> b) => a.Subtract(b).Count;

        public static int On(int[] a, int[] b) => SortedArrays.Subtract(a, b).Length;
    }

    private struct Union : IOperation
    {
        public static int On(ListSet<int> a, ListSet<int> b) => a.Union(b).Count;

        public static int On(int[] a, int[] b) => SortedArrays.Union(a, b).Length;
    }
}
