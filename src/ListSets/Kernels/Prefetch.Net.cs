using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace ListSets;

/// <summary>
/// Objects in sorted order lie scattered in memory, so a scan that does not fetch ahead waits for each one.
/// </summary>
internal static class Prefetch
{
    private const int Distance = 8;

    /// <summary>
    /// Asks the processor for the fields of the object a few elements after the index. It is only a hint, so a null or
    /// stale address is harmless.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Ahead<T>(ReadOnlySpan<T> items, int index)
    {
        if (Sse.IsSupported && !typeof(T).IsValueType && index < items.Length - Distance)
            Sse.Prefetch0((byte*)Unsafe.As<T, nint>(ref Unsafe.AsRef(in items[index + Distance])) + sizeof(nint));
    }
}
