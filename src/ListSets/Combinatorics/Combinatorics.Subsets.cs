namespace ListSets;

/// <summary>Generators of subsets, partitions, combinations, permutations and products.</summary>
/// <remarks>
/// Each copies its input and returns at once, in O(n), however many rows there are. Rows of a set generator have the
/// set's comparer. List generators go by position, so repeated values stay, and need no order on the items.
/// </remarks>
public static partial class Combinatorics
{
    /// <summary>All 2^n subsets, in the given order.</summary>
    public static SpanFamily<T, ListSet<T>> PowerSet<T>(this ListSet<T> set, SubsetOrder order = SubsetOrder.Binary)
    {
        int n = CountOf(set);
        Scheme scheme = order switch
        {
            SubsetOrder.Binary => new BinarySubsets(n),
            SubsetOrder.Lexicographic => new LexicographicSubsets(n),
            SubsetOrder.BySize => new SubsetsBySize(n, 0, n),
            SubsetOrder.Gray => new GraySubsets(n),
            SubsetOrder.IncludeFirst => new IncludeFirstSubsets(n),
            _ => throw new ArgumentOutOfRangeException(nameof(order), order, "The order must be one of the named SubsetOrder values."),
        };
        return new(new(scheme, $"PowerSet({order}) of {n} elements"), new SetRows<T>(set));
    }

    /// <summary>All 2^n subsets in lexicographic order, which can be pruned.</summary>
    public static SpanFamily<T, ListSet<T>> AllSubsets<T>(this ListSet<T> set) => set.PowerSet(SubsetOrder.Lexicographic);

    /// <summary>All subsets but the empty one, in lexicographic order, which can be pruned.</summary>
    public static SpanFamily<T, ListSet<T>> AllNonEmptySubsets<T>(this ListSet<T> set) =>
        new(new(new LexicographicSubsets(CountOf(set)), $"AllNonEmptySubsets of {set.Count} elements", start: 1), new SetRows<T>(set));

    /// <summary>The subsets of one size, in lexicographic order; none if the size exceeds the set's.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The size is negative.</exception>
    public static SpanFamily<T, ListSet<T>> AllSets<T>(this ListSet<T> set, int size) =>
        new(new(Choose(CountOf(set), size), $"AllSets({size}) of {set.Count} elements"), new SetRows<T>(set));

    /// <summary>The subsets whose size lies between the two, both included: smaller first, then in lexicographic order.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A size is negative, or the maximum is below the minimum.</exception>
    public static SpanFamily<T, ListSet<T>> AllSets<T>(this ListSet<T> set, int minSize, int maxSize)
    {
        int n = CountOf(set);
        if (maxSize < Guard.NotNegative(minSize))
            throw new ArgumentOutOfRangeException(nameof(maxSize), maxSize, $"The maxSize must be at least the minSize, {minSize}.");
        Scheme scheme = minSize > n ? NoRows.Instance : new SubsetsBySize(n, minSize, Math.Min(maxSize, n));
        return new(new(scheme, $"AllSets({minSize}, {maxSize}) of {n} elements"), new SetRows<T>(set));
    }

    /// <summary>Every way to divide the set into non-empty blocks, listed by least element: 123, 12/3, 13/2, 1/23, 1/2/3.</summary>
    public static Family<ImmutableArray<ListSet<T>>> Partitions<T>(this ListSet<T> set) =>
        new(new(new PartitionScheme(CountOf(set), null), $"Partitions of {set.Count} elements"), new PartitionRows<T>(set));

    /// <summary>The partitions that have exactly that many blocks, in the same order. Only the empty set divides into no blocks.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The number of blocks is negative.</exception>
    public static Family<ImmutableArray<ListSet<T>>> Partitions<T>(this ListSet<T> set, int blocks)
    {
        int n = CountOf(set);
        bool possible = Guard.NotNegative(blocks) <= n && (blocks > 0 || n == 0);
        return new(new(possible ? new PartitionScheme(n, blocks) : NoRows.Instance, $"Partitions({blocks}) of {n} elements"), new PartitionRows<T>(set));
    }

    private static int CountOf<T>(ListSet<T> set)
    {
        ArgumentNullException.ThrowIfNull(set);
        return set.Count;
    }
}
