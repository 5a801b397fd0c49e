using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// A hash in the making, as one number that generated code can pass along. The low half is the hash, and the
/// high half counts down the parts that are read.
/// </summary>
/// <remarks>
/// A whole hash counts from -1, and reads all of a value. A bounded one, for the lookup index, counts from its budget
/// and stops at 0. It reads only parts that cannot change, and that the library itself knows to agree with the order.
/// </remarks>
internal static class HashState
{
    public const long Whole = -1L << 32;

    /// <summary>The end of a bounded hash of a value that only a search can place, or refuse.</summary>
    public const long GaveUp = 0;

    public static long Bounded(int budget) => (long)budget << 32;

    public static bool IsBounded(long state) => state >= 0;

    public static int PartsLeft(long state) => (int)(state >> 32);

    /// <summary>How many parts a whole hash has read, which is no less than its depth.</summary>
    public static int PartsRead(long state) => ~PartsLeft(state);

    public static bool IsSpent(long state) => PartsLeft(state) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Add(long state, int value, int cost = 1)
    {
        if (IsSpent(state))
            return state;

        uint hash = (uint)state;
        ulong mixed = (((ulong)(hash ^ (hash >> 15)) << 32) + (uint)value + 1) * Hashing.GoldenRatio;
        return ((long)(PartsLeft(state) - cost) << 32) | (long)(mixed >> 32);
    }
}
