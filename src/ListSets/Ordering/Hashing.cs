using System.Runtime.CompilerServices;

namespace ListSets;

internal static class Hashing
{
    /// <summary>2^64 over the golden ratio, whose multiples spread out evenly.</summary>
    public const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    /// <summary>Any number that data seldom holds, so that null does not look like 0.</summary>
    public const int OfNull = 0x6E75_6C6C;

    /// <summary>Mixes a value into a running hash, so that every bit of both affects the result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Mix(int hash, int value)
    {
        ulong bits = ((((ulong)(uint)hash << 32) | (uint)value) + 1) * GoldenRatio;
        return (int)(((bits ^ (bits >> 32)) * GoldenRatio) >> 32);
    }
}
