namespace ListSets;

/// <summary>Without a way to view a span as another, references are sorted as everything else is.</summary>
internal static class ReferenceSort
{
    public static bool Suits<T>(int length) => false;

    public static int SortDistinct<T>(Span<T> items, IComparer<T> comparer) =>
        MergeSort.SortDistinct(items, new ComparerOrder<T>(comparer));
}
