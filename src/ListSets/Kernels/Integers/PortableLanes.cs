using System.Runtime.InteropServices;

namespace ListSets;

/// <summary>A stand-in for the selective store, which only AVX-512 has.</summary>
internal static class PortableLanes
{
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
