namespace ListSets;

public static partial class Combinatorics
{
    /// <summary>
    /// Every way to divide the set into non-empty blocks, listed by least element: 123, 12/3, 13/2, 1/23, 1/2/3.
    /// </summary>
    public static Family<ImmutableArray<ListSet<T>>> Partitions<T>(this ListSet<T> set) =>
        Blocks(set, new PartitionScheme(CountOf(set), null), new("Partitions of {0} elements", set.Count));

    /// <summary>The partitions into exactly so many blocks, in the same order. Only the empty set has one into 0.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The number of blocks is negative.</exception>
    public static Family<ImmutableArray<ListSet<T>>> Partitions<T>(this ListSet<T> set, int blocks)
    {
        int n = CountOf(set);
        bool possible = Guard.NotNegative(blocks) <= n && (blocks > 0 || n == 0);
        Scheme scheme = possible ? new PartitionScheme(n, blocks) : NoRows.Instance;
        return Blocks(set, scheme, new("Partitions({1}) of {0} elements", n, blocks));
    }

    private static Family<ImmutableArray<ListSet<T>>> Blocks<T>(ListSet<T> set, Scheme scheme, Title title) =>
        new(new RankWindow(scheme, title), new PartitionRows<T>(set));
}
