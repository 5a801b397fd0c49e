using System.Numerics;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>A search without branches, whose last steps are one comparison of a whole vector.</summary>
internal static class VectorSearch<T, TVector, TLanes>
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
    where TVector : struct
    where TLanes : struct, ILanes<T, TVector>
{
    /// <summary>The index of the value, or the complement of the index it would have.</summary>
    /// <remarks>The span must be at least as long as a vector.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Search(ReadOnlySpan<T> sorted, T value)
    {
        // Three probes at a time wait for memory together.
        int floor = 0;
        for (int length = sorted.Length; length > TLanes.Count;)
        {
            int quarter = length >> 2;
            int first = sorted[floor + quarter] <= value ? 1 : 0;
            int second = sorted[floor + (2 * quarter)] <= value ? 1 : 0;
            int third = sorted[floor + (3 * quarter)] <= value ? 1 : 0;
            floor += quarter * (first + second + third);
            length -= 3 * quarter;
        }

        int start = Math.Min(floor, sorted.Length - TLanes.Count);
        TVector block = TLanes.Load(sorted[start..]), sought = TLanes.Broadcast(value);
        int index = start + BitOperations.PopCount(TLanes.Greater(sought, block));
        return index ^ (BitOperations.PopCount(TLanes.Equal(sought, block)) - 1);
    }
}
