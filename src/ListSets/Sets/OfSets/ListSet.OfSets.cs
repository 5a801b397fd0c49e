namespace ListSets;

// Questions about inclusion, asked of a whole set of sets. None keeps an index.
public static partial class ListSet
{
    /// <summary>
    /// The sets whose elements are all among the items, lazily and in order: the same as
    /// <c>sets.Where(s => s.IsSubsetOf(items))</c>. Under the default order it skips most sets, and at worst it costs
    /// about what that scan does.
    /// </summary>
    /// <example><code>bool isImplied = clauses.SubsetsOf(newClause).Any();</code></example>
    /// <exception cref="ArgumentException">One of the sets is null.</exception>
    public static IEnumerable<ListSet<T>> SubsetsOf<T>(this ListSet<ListSet<T>> sets, IEnumerable<T> items) =>
        FindByInclusion(sets, items, findsSubsets: true);

    /// <summary>
    /// The sets that have all the items, lazily and in order: the same as <c>sets.Where(s => s.IsSupersetOf(items))</c>.
    /// It skips the more sets the earlier the items sort, and at worst it costs about what that scan does.
    /// </summary>
    /// <example><code>int support = baskets.SupersetsOf(["bread", "milk"]).Count();</code></example>
    /// <exception cref="ArgumentException">One of the sets is null.</exception>
    public static IEnumerable<ListSet<T>> SupersetsOf<T>(this ListSet<ListSet<T>> sets, IEnumerable<T> items) =>
        FindByInclusion(sets, items, findsSubsets: false);

    /// <summary>
    /// The sets that have none of the others as a proper subset. It costs about one <see cref="SubsetsOf"/> for each set.
    /// </summary>
    /// <exception cref="ArgumentException">One of the sets is null.</exception>
    public static ListSet<ListSet<T>> Minimal<T>(this ListSet<ListSet<T>> sets) => SharedKernel(sets) is null
        ? sets.Filter(set => !sets.Any(other => other.IsProperSubsetOf(set)))
        : Marked(sets, Extremes.Minimal(sets));

    /// <summary>
    /// The sets that have none of the others as a proper superset. It costs about one <see cref="SubsetsOf"/> for each
    /// set of the result.
    /// </summary>
    /// <exception cref="ArgumentException">One of the sets is null.</exception>
    public static ListSet<ListSet<T>> Maximal<T>(this ListSet<ListSet<T>> sets) => SharedKernel(sets) is null
        ? sets.Filter(set => !sets.Any(other => other.IsProperSupersetOf(set)))
        : Marked(sets, Extremes.Maximal(sets));

    private static IEnumerable<ListSet<T>> FindByInclusion<T>(
        ListSet<ListSet<T>> sets, IEnumerable<T> items, bool findsSubsets)
    {
        Kernel<T>? kernel = SharedKernel(sets);
        ArgumentNullException.ThrowIfNull(items);
        if (kernel is not null)
            return Found(sets, ListSet<T>.From(items, kernel), findsSubsets);
        return Scanned(sets, items is ListSet<T> ? items : Guard.Copy(items), findsSubsets);
    }

    private static IEnumerable<ListSet<T>> Found<T>(ListSet<ListSet<T>> sets, ListSet<T> query, bool findsSubsets)
    {
        for (var search = new InclusionSearch<T>(sets, query, findsSubsets); search.MoveNext();)
            yield return sets[search.Index];
    }

    private static IEnumerable<ListSet<T>> Scanned<T>(
        ListSet<ListSet<T>> sets, IEnumerable<T> items, bool findsSubsets) =>
        sets.Where(set => findsSubsets ? set.IsSubsetOf(items) : set.IsSupersetOf(items));

    /// <summary>The order that all the sets have; null if they differ, or there are none.</summary>
    private static Kernel<T>? SharedKernel<T>(ListSet<ListSet<T>> sets)
    {
        ArgumentNullException.ThrowIfNull(sets);
        if (sets.IsEmpty)
            return null;

        // The default order puts null first and groups the rest by comparer, so its two ends speak for all.
        Kernel<T>? kernel = NotNull(sets.Min).Kernel;
        if (sets.Kernel.IsDefault)
            return kernel.HasSameOrder(sets.Max.Kernel) ? kernel : null;

        bool isShared = true;
        foreach (ListSet<T> set in sets)
            isShared &= kernel.HasSameOrder(NotNull(set).Kernel);
        return isShared ? kernel : null;

        static ListSet<T> NotNull(ListSet<T>? set) =>
            set ?? throw new ArgumentException("One of the sets is null. Remove it first.", nameof(sets));
    }

    private static ListSet<ListSet<T>> Marked<T>(ListSet<ListSet<T>> sets, bool[] marks)
    {
        int index = 0;
        return sets.Filter(_ => marks[index++]);
    }
}
