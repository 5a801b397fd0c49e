namespace ListSets;

public static partial class ListOps
{
    /// <summary>
    /// Puts the second list's new values, each at its last occurrence, in front of the first list. O(n + m).
    /// </summary>
    public static (ImmutableArray<T> Merged, ImmutableArray<T> Added) Merge<T>(
        IEnumerable<T> first, IEnumerable<T> second, IEqualityComparer<T>? comparer = null)
    {
        T[] known = Guard.Copy(first);
        T[] offered = Guard.Copy(second);
        var seen = new HashSet<T>(known, comparer);
        ImmutableArray<T> added = [.. Enumerable.Reverse(offered).Where(seen.Add).Reverse()];
        return ([.. added, .. known], added);
    }

    /// <summary>Whether no two items are equal. It stops reading at the first repeat. O(n).</summary>
    public static bool AllDistinct<T>(IEnumerable<T> items, IEqualityComparer<T>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(items);
        return items.All(new HashSet<T>(comparer).Add);
    }
}
