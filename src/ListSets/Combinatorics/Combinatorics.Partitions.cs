namespace ListSets;

public static partial class Combinatorics
{
    /// <summary>
    /// Every way to divide the set into non-empty blocks, listed by least element: 123, 12/3, 13/2, 1/23, 1/2/3.
    /// </summary>
    /// <example><code>BigInteger ways = ListSet.Create(1, 2, 3).Partitions().Count; // 5</code></example>
    public static Family<ImmutableArray<ListSet<T>>> Partitions<T>(this ListSet<T> set) =>
        Blocks(set, new PartitionScheme(CountOf(set), null), new("Partitions of {0} elements", set.Count));

    /// <summary>
    /// The partitions into exactly <paramref name="blocks"/> blocks, in the same order. Only the empty set has one into
    /// 0.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The number of blocks is negative.</exception>
    public static Family<ImmutableArray<ListSet<T>>> Partitions<T>(this ListSet<T> set, int blocks)
    {
        int n = CountOf(set);
        bool possible = Guard.NotNegative(blocks) <= n && (blocks > 0 || n == 0);
        Scheme scheme = possible ? new PartitionScheme(n, blocks) : NoRows.Instance;
        return Blocks(set, scheme, new("Partitions({1}) of {0} elements", n, blocks));
    }

    /// <summary>
    /// The partitions whose blocks all have one size, in the same order: 12/34, 13/24, 14/23. None unless the size
    /// divides the set's.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The size is below 1.</exception>
    public static Family<ImmutableArray<ListSet<T>>> PartitionsIntoBlocksOf<T>(this ListSet<T> set, int size)
    {
        int n = CountOf(set);
        Guard.Positive(size);
        Scheme scheme = n % size == 0 ? new EqualBlocksScheme(n / size, size) : NoRows.Instance;
        return Blocks(set, scheme, new("PartitionsIntoBlocksOf({1}) of {0} elements", n, size));
    }

    private static Family<ImmutableArray<ListSet<T>>> Blocks<T>(ListSet<T> set, Scheme scheme, FamilyName name) =>
        new(new RankWindow(scheme, name), new PartitionRows<T>(set));
}
