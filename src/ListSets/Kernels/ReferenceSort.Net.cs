using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// Sorts references as plain objects. All reference types share one compiled body of a generic method, which must
/// look its type up before each comparison; a body for <see cref="object"/> alone need not.
/// </summary>
internal static class ReferenceSort
{
    // A short sort would not repay the delegate.
    public static bool Suits<T>(int length) => !typeof(T).IsValueType && length > 32;

    // The sort only moves the span's own items about, so nothing of another type reaches the span or the delegate.
    public static int SortDistinct<T>(Span<T> items, IComparer<T> comparer)
    {
        var order = new ObjectOrder(Unsafe.As<Comparison<object?>>(new Comparison<T>(comparer.Compare)));
        return MergeSort.SortDistinct(Unsafe.BitCast<Span<T>, Span<object?>>(items), order);
    }

    private readonly struct ObjectOrder(Comparison<object?> compare) : IComparer<object?>
    {
        public int Compare(object? x, object? y) => compare(x, y);
    }
}
