namespace ListSets;

/// <summary>Without the radix sort, no order has a use for sort keys.</summary>
internal static class KeySort
{
    public static T[]? TrySortDistinct<T>(ReadOnlySpan<T> items, IComparer<T> comparer, InlineOrder<T> order) => null;
}
