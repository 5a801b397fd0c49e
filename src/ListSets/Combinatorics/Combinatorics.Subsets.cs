namespace ListSets;

/// <summary>Generators of subsets, partitions, combinations, permutations and products.</summary>
/// <remarks>
/// Each copies its input and returns at once, in O(n + k), however many rows there are. Rows of a set generator have
/// the set's comparer. List generators go by position, so repeated values stay, and need no order on the items.
/// </remarks>
public static partial class Combinatorics
{
    /// <summary>All 2^n subsets, in the given order.</summary>
    /// <remarks>It is made in O(1). Each row costs its own length, and a row by its rank O(n).</remarks>
    /// <example><code>foreach (ListSet&lt;string&gt; chosen in toppings.PowerSet()) { }</code></example>
    public static SpanFamily<T, ListSet<T>> PowerSet<T>(this ListSet<T> set, SubsetOrder order = SubsetOrder.Binary)
    {
        int n = CountOf(set);
        (Scheme scheme, string name) = order switch
        {
            SubsetOrder.Binary => ((Scheme)new BinarySubsets(n), "PowerSet(Binary) of {0} elements"),
            SubsetOrder.Lexicographic => (new LexicographicSubsets(n), "PowerSet(Lexicographic) of {0} elements"),
            SubsetOrder.BySize => (new SubsetsBySize(n, 0, n), "PowerSet(BySize) of {0} elements"),
            SubsetOrder.Gray => (new GraySubsets(n), "PowerSet(Gray) of {0} elements"),
            SubsetOrder.IncludeFirst => (new IncludeFirstSubsets(n), "PowerSet(IncludeFirst) of {0} elements"),
            _ => throw new ArgumentOutOfRangeException(nameof(order), order, "The order must be a named SubsetOrder."),
        };
        return Sets(set, scheme, new(name, n));
    }

    /// <summary>All 2^n subsets in lexicographic order, which can be pruned.</summary>
    /// <remarks>It is made in O(1). Each row costs its own length, and a row by its rank O(n).</remarks>
    public static SpanFamily<T, ListSet<T>> AllSubsets<T>(this ListSet<T> set) =>
        set.PowerSet(SubsetOrder.Lexicographic);

    /// <summary>
    /// The subsets whose size lies between the two, both included, in lexicographic order, which can be pruned. No
    /// others are visited.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The minimum is negative, or the maximum is below it. A minimum above the count only gives no rows.
    /// </exception>
    public static SpanFamily<T, ListSet<T>> AllSubsets<T>(this ListSet<T> set, int minSize, int maxSize)
    {
        int n = CountOf(set);
        Scheme scheme = InRange(n, minSize, maxSize);
        return Sets(set, scheme, new("AllSubsets({1}, {2}) of {0} elements", n, minSize, maxSize));
    }

    /// <summary>All subsets but the empty one, in lexicographic order, which can be pruned.</summary>
    public static SpanFamily<T, ListSet<T>> AllNonEmptySubsets<T>(this ListSet<T> set)
    {
        var name = new FamilyName("AllNonEmptySubsets of {0} elements", CountOf(set));
        return new(new RankWindow(new LexicographicSubsets(set.Count), name, start: 1), new SetRows<T>(set));
    }

    /// <summary>The subsets of one size, in lexicographic order; none if the size exceeds the set's.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The size is negative.</exception>
    /// <example><code>var pairs = ListSet.Create(1, 2, 3).AllSets(2); // {1, 2}, {1, 3}, {2, 3}</code></example>
    public static SpanFamily<T, ListSet<T>> AllSets<T>(this ListSet<T> set, int size) =>
        Sets(set, Choose(CountOf(set), size), new("AllSets({1}) of {0} elements", set.Count, size));

    /// <summary>
    /// The subsets whose size lies between the two, both included: smaller first, then in lexicographic order.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The minimum is negative, or the maximum is below it. A minimum above the count only gives no rows.
    /// </exception>
    public static SpanFamily<T, ListSet<T>> AllSets<T>(this ListSet<T> set, int minSize, int maxSize)
    {
        int n = CountOf(set);
        bool hasRows = HasSubsets(n, minSize, maxSize);
        Scheme scheme = hasRows ? new SubsetsBySize(n, minSize, Math.Min(maxSize, n)) : NoRows.BySize;
        return Sets(set, scheme, new("AllSets({1}, {2}) of {0} elements", n, minSize, maxSize));
    }

    private static Scheme InRange(int n, int minSize, int maxSize) =>
        HasSubsets(n, minSize, maxSize) ? new SubsetsInRange(n, minSize, Math.Min(maxSize, n)) : NoRows.Instance;

    // The maximum is often the number of items, so it is not checked where there are too few of those.
    private static bool HasSubsets(int n, int minSize, int maxSize)
    {
        if (Guard.NotNegative(minSize) > n || maxSize >= minSize)
            return minSize <= n;

        string message = Invariant($"The maxSize must be at least the minSize, {minSize}.");
        throw new ArgumentOutOfRangeException(nameof(maxSize), maxSize, message);
    }

    private static SpanFamily<T, ListSet<T>> Sets<T>(ListSet<T> set, Scheme scheme, FamilyName name) =>
        new(new RankWindow(scheme, name), new SetRows<T>(set));

    private static int CountOf<T>(ListSet<T> set)
    {
        ArgumentNullException.ThrowIfNull(set);
        return set.Count;
    }
}
