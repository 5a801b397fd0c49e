using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>What typed code, generated or compiled, calls for each field. Numbers and text need no guard.</summary>
internal static partial class Steps
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare<T>(T x, T y, int depth)
    {
        if (typeof(T) == typeof(string))
            return string.CompareOrdinal(Unsafe.As<string>(x), Unsafe.As<string>(y));
        if (typeof(T).IsValueType && (typeof(T).IsPrimitive || typeof(T).IsEnum))
            return Comparer<T>.Default.Compare(x, y);
        return Order<T>.Default.Compare(x, y, depth);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static HashState Hash<T>(HashState state, T value)
    {
        if (typeof(T) == typeof(string))
            return TextShape.Hash(state, Unsafe.As<string>(value), ignoreCase: false);
        if (typeof(T).IsValueType && (typeof(T).IsPrimitive || typeof(T).IsEnum))
            return state.Visit(ScalarHash.Of(value));
        return Order<T>.Default.Hash(state, value);
    }
}
