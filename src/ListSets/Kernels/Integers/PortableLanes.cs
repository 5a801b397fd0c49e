using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ListSets;

/// <summary>Stand-ins for the two instructions that only AVX-512 has.</summary>
internal static class PortableLanes
{
    /// <summary>The vector with its first lanes replaced by the source.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TVector Overwrite<T, TVector>(TVector vector, ReadOnlySpan<T> source)
        where T : struct
        where TVector : struct
    {
        source.CopyTo(MemoryMarshal.Cast<TVector, T>(new Span<TVector>(ref vector)));
        return vector;
    }

    /// <summary>For each set of lanes, as a bitmask, the permutation of words that moves them to the front.</summary>
    public static TVector[] Selections<TVector>(int laneCount)
        where TVector : struct
    {
        var table = new TVector[1 << laneCount];
        for (int lanes = 0; lanes < table.Length; lanes++)
        {
            Span<int> words = MemoryMarshal.Cast<TVector, int>(table.AsSpan(lanes, 1));
            int wordsPerLane = words.Length / laneCount, written = 0;
            for (int word = 0; word < words.Length; word++)
            {
                if (((lanes >> (word / wordsPerLane)) & 1) != 0)
                    words[written++] = word;
            }
        }
        return table;
    }
}
