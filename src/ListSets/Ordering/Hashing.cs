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

    /// <summary>One hash for every NaN, which .NET Framework does not give.</summary>
    public static int OfNumber(double number) => double.IsNaN(number) ? 0 : number.GetHashCode();

    /// <summary>A hash on which values that the comparer calls equal agree; always 0 if it offers none.</summary>
    public static Func<T, int> Under<T>(IComparer<T> comparer)
    {
        if (DefaultOrder<T>.Is(comparer))
            return DefaultOrder<T>.Hash;
        if (comparer.Equals(StringComparer.OrdinalIgnoreCase))
            return (Func<T, int>)(object)new Func<string, int>(static text => TextHash.IgnoringCase(text));
        return Offered(comparer as IEqualityComparer<T>);
    }

    private static Func<T, int> Offered<T>(IEqualityComparer<T>? equality) =>
        value => equality is null || value is null ? 0 : equality.GetHashCode(value);
}
