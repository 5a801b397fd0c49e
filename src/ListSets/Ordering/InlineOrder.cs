using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// An order as the loops take it. All reference types share one compiled body of a generic method, and there a delegate
/// is the cheapest call. Without one, the comparison is inlined: a value type's own, or the ordinal one of strings.
/// </summary>
internal readonly struct InlineOrder<T>(Comparison<T>? compare, Func<T, T, int, int>? compareAtDepth = null)
{
    public static InlineOrder<T> Default
    {
        get
        {
            if (typeof(T) == typeof(string))
                return default;
            if (!DefaultOrder<T>.Shape.IsNatural)
                return new(null, DefaultOrder<T>.Compare);
            return typeof(T).IsValueType ? default : new(Comparer<T>.Default.Compare);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Compare(T x, T y)
    {
        if (compare is not null)
            return compare(x, y);
        if (compareAtDepth is not null)
            return compareAtDepth(x, y, 0);
        if (typeof(T).IsValueType)
            return Comparer<T>.Default.Compare(x, y);
        return string.CompareOrdinal(Unsafe.As<string>(x), Unsafe.As<string>(y));
    }
}
