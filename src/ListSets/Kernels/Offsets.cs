#if NET
using System.Runtime.Intrinsics;

#endif
namespace ListSets;

internal static class Offsets
{
    /// <summary>Writes each value plus the distance. The destination may be the source.</summary>
    public static void Add(ReadOnlySpan<int> source, int distance, Span<int> destination)
    {
        int i = 0;
#if NET
        for (; Vector128.IsHardwareAccelerated && i <= source.Length - Vector128<int>.Count; i += Vector128<int>.Count)
            (Vector128.Create(source[i..]) + Vector128.Create(distance)).CopyTo(destination[i..]);
#endif
        for (; i < source.Length; i++)
            destination[i] = source[i] + distance;
    }
}
