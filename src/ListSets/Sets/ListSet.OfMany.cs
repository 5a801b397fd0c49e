namespace ListSets;

public static partial class ListSet
{
    /// <summary>
    /// The elements of any of the sets, keeping the earliest of equal ones. O(N log k) for k sets of N elements in all;
    /// O(N log N) if they are tiny or unsorted.
    /// </summary>
    /// <remarks>
    /// Without a comparer, the first set's is used if it is a <see cref="ListSet{T}"/>, as in a chain of unions.
    /// </remarks>
    public static ListSet<T> UnionAll<T>(IEnumerable<IEnumerable<T>> sets, IComparer<T>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(sets);
        var union = new UnionOfMany<T>(comparer);
        foreach (IEnumerable<T> set in Guard.NotHuge(sets))
            union.Add(set);
        return union.ToListSet();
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

        ListSet<T> first = Setify(all[0], comparer ?? (all[0] as ListSet<T>)?.Comparer);
        return all.Skip(1).Aggregate(first, (common, set) => common.Intersect(set));
    }
}
