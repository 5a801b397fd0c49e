using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// An order as the loops take it: a comparer's, or else a default order that refuses no value. With neither, the
/// comparison is inlined: a value type's own, or the ordinal one of strings.
/// </summary>
internal readonly struct InlineOrder<T>(Comparison<T>? compare, Order<T>? order = null)
{
    public static InlineOrder<T> Default
    {
        get
        {
            if (typeof(T) == typeof(string))
                return default;

            Shape shape = DefaultOrder<T>.Shape;
            if (shape.IsLeftToDotNet)
                return typeof(T).IsValueType ? default : new(Comparer<T>.Default.Compare);
            bool mayRefuse = shape.MayHoldAnyType || shape.FindRefusal() is not null;
            return mayRefuse ? new(DefaultOrder<T>.Comparer.Compare) : new(null, Order<T>.Default);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Compare(T x, T y)
    {
        if (compare is not null)
            return compare(x, y);
        if (order is not null)
            return order.Compare(x, y, depth: 0);
        if (typeof(T).IsValueType)
            return Comparer<T>.Default.Compare(x, y);
        return string.CompareOrdinal(Unsafe.As<string>(x), Unsafe.As<string>(y));
    }
}
