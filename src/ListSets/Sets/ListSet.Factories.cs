namespace ListSets;

/// <summary>
/// Creates <see cref="ListSet{T}"/>s. A null comparer means the default order, and of equal items the first is kept.
/// </summary>
public static partial class ListSet
{
    // Below this, one sort of all the elements is quicker than many small merges.
    private const int MinAverageCountToMerge = 16;

    /// <summary>The set of the items under the default order. O(n log n).</summary>
    /// <exception cref="InvalidOperationException"><typeparamref name="T"/> has no default order.</exception>
    public static ListSet<T> Create<T>(params ReadOnlySpan<T> items) => Create(comparer: null, items);

    /// <inheritdoc cref="Create{T}(ReadOnlySpan{T})"/>
    public static ListSet<T> Create<T>(params T[] items) => Setify(items);

    /// <summary>The set of the items under the comparer. O(n log n).</summary>
    public static ListSet<T> Create<T>(IComparer<T>? comparer, params ReadOnlySpan<T> items)
    {
        var kernel = Kernel<T>.For(comparer);
        return ListSet<T>.FromSortedUnchecked(kernel, kernel.Setify(items));
    }

    /// <inheritdoc cref="Create{T}(IComparer{T}, ReadOnlySpan{T})"/>
    public static ListSet<T> Create<T>(IComparer<T>? comparer, params T[] items) => Setify(items, comparer);

    /// <summary>
    /// Sorts the items and drops repeats, keeping the first. O(n log n); about O(n) for sorted input, numbers, dates
    /// and text.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// There is no comparer, and <typeparamref name="T"/> has no default order.
    /// </exception>
    public static ListSet<T> Setify<T>(IEnumerable<T> items, IComparer<T>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(items);
        return ListSet<T>.From(items, Kernel<T>.For(comparer));
    }

    /// <inheritdoc cref="Setify"/>
    public static ListSet<T> ToListSet<T>(this IEnumerable<T> items, IComparer<T>? comparer = null) =>
        Setify(items, comparer);

    /// <summary>An empty builder. O(1).</summary>
    public static ListSet<T>.Builder CreateBuilder<T>(IComparer<T>? comparer = null) =>
        Create(comparer, ReadOnlySpan<T>.Empty).ToBuilder();

    /// <summary>
    /// The elements of any of the sets, keeping the earliest of equal ones. O(N log k) for k sets of N elements in all;
    /// O(N log N) if they are tiny or unsorted.
    /// </summary>
    /// <remarks>
    /// Without a comparer, the first set's is used if it is a <see cref="ListSet{T}"/>, as in a chain of unions.
    /// </remarks>
    public static ListSet<T> UnionAll<T>(IEnumerable<IEnumerable<T>> sets, IComparer<T>? comparer = null)
    {
        IEnumerable<T>[] all = Snapshots.OfEach(sets);
        comparer ??= ComparerOfFirst(all);
        if (all.Length > 0 && all.Average(set => set.Count()) >= MinAverageCountToMerge)
            return MergePairwise(Array.ConvertAll(all, set => Setify(set, comparer)));

        List<T> elements = [];
        foreach (IEnumerable<T> set in all)
            elements.AddRange(set);
        return Setify(elements, comparer);
    }

    /// <summary>
    /// The first set's elements that all the others have too. O(N) for <see cref="ListSet{T}"/>s of N elements in all.
    /// </summary>
    /// <remarks>
    /// Without a comparer, the first set's is used if it is a <see cref="ListSet{T}"/>, as in a chain of intersections.
    /// </remarks>
    /// <exception cref="ArgumentException">There are no sets.</exception>
    public static ListSet<T> IntersectAll<T>(IEnumerable<IEnumerable<T>> sets, IComparer<T>? comparer = null)
    {
        IEnumerable<T>[] all = Snapshots.OfEach(sets);
        if (all.Length == 0)
            throw new ArgumentException("The intersection of no sets is undefined. Pass at least one.", nameof(sets));

        ListSet<T> first = Setify(all[0], comparer ?? ComparerOfFirst(all));
        return all.Skip(1).Aggregate(first, (common, set) => common.Intersect(set));
    }

    /// <summary>Joins neighbours, round by round, so that no element is copied more than log k times.</summary>
    private static ListSet<T> MergePairwise<T>(ListSet<T>[] sets)
    {
        for (int gap = 1; gap < sets.Length; gap *= 2)
        {
            for (int i = 0; i + gap < sets.Length; i += 2 * gap)
            {
                sets[i] |= sets[i + gap];
                sets[i + gap] = null!;
            }
        }
        return sets[0];
    }

    private static IComparer<T>? ComparerOfFirst<T>(IEnumerable<T>[] sets) =>
        (sets.FirstOrDefault() as ListSet<T>)?.Comparer;
}
