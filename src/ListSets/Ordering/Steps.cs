using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>What typed code, generated or compiled, calls for each field. It knows nothing else of the order.</summary>
internal static partial class Steps
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare<T>(T x, T y, int depth)
    {
        if (typeof(T) == typeof(string))
            return string.CompareOrdinal(Unsafe.As<string>(x), Unsafe.As<string>(y));
        if (typeof(T).IsValueType && (typeof(T).IsPrimitive || typeof(T).IsEnum))
            return Comparer<T>.Default.Compare(x, y);
        return DefaultOrder<T>.Inner(x, y, depth);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Hash<T>(long state, T value)
    {
        if (typeof(T) == typeof(string))
            return TextShape.Hash(state, Unsafe.As<string>(value), ignoreCase: false);
        if (typeof(T).IsValueType && (typeof(T).IsPrimitive || typeof(T).IsEnum))
            return HashState.Add(state, ScalarHash.Of(value));
        return DefaultOrder<T>.InnerHash(state, value);
    }
}
