using System.Runtime.CompilerServices;

namespace ListSets;

internal static class Hashing
{
    /// <summary>2^64 over the golden ratio, whose multiples spread out evenly.</summary>
    public const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    /// <summary>Folds a value into a running hash, so that every bit of both affects the result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Mix(int hash, int value)
    {
        ulong bits = ((((ulong)(uint)hash << 32) | (uint)value) + 1) * GoldenRatio;
        return (int)(((bits ^ (bits >> 32)) * GoldenRatio) >> 32);
    }

    /// <summary>A hash on which values that the comparer calls equal agree. It adds nothing if none is known.</summary>
    public static Hasher<T> Under<T>(IComparer<T> comparer)
    {
        if (comparer.Equals(StringComparer.Ordinal))
            return static (state, text) => TextShape.Hash(state, Unsafe.As<string>(text), ignoreCase: false);
        if (comparer.Equals(StringComparer.OrdinalIgnoreCase))
            return static (state, text) => TextShape.Hash(state, Unsafe.As<string>(text), ignoreCase: true);
        if (!DefaultOrder<T>.Is(comparer))
            return comparer is IEqualityComparer<T> equality ? Offered(equality) : static (state, _) => state.AsPartial();
        return DefaultOrder<T>.Shape.HasPlainHash
            ? static (state, value) => state.Visit(ScalarHash.Of(value))
            : Order<T>.Default.Hash;
    }

    // A user's promise is not enough for the index: a false one would give wrong answers only after many lookups.
    private static Hasher<T> Offered<T>(IEqualityComparer<T> equality)
    {
        if (equality is IOrdersByHash)
            return (state, value) => state.Visit(equality.GetHashCode(value!));
        return (state, value) => state.AsPartial().Visit(state.IsBounded || value is null ? 0 : equality.GetHashCode(value));
    }
}
