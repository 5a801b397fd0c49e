using System.Numerics;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// Finds which of a few values are among a few others, by comparing each with all. That is more comparisons than a
/// merge makes, but none waits for another, and no branch depends on them.
/// </summary>
internal static class VectorMatch<T, TVector, TLanes>
    where T : unmanaged, IBinaryInteger<T>
    where TVector : struct
    where TLanes : struct, ILanes<T, TVector>
{
    /// <summary>A bit for each of fewer than 64 values that is among the others.</summary>
    /// <remarks>Unoptimised, each vector step is a call, and a short program would run that way to its end.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ulong Find(ReadOnlySpan<T> values, ReadOnlySpan<T> others)
    {
        ulong found = 0;
        for (int start = 0; start < values.Length; start += 2 * TLanes.Count)
        {
            // Two vectors at a time. Where one holds the rest, it is loaded twice, which spares a branch.
            ReadOnlySpan<T> rest = values[start..];
            int skipped = TLanes.Count & ((TLanes.Count - rest.Length) >> 31);
            TVector low = TLanes.LoadPadded(rest, default), high = TLanes.LoadPadded(rest[skipped..], default);
            uint inLow = 0, inHigh = 0;
            foreach (T other in others)
            {
                TVector sought = TLanes.Broadcast(other);
                inLow |= TLanes.Equal(low, sought);
                inHigh |= TLanes.Equal(high, sought);
            }
            found |= (inLow | ((ulong)inHigh << TLanes.Count)) << start;
        }

        // Padding, and a vector that was loaded twice, may have matched too.
        return found & ((1UL << values.Length) - 1);
    }
}
