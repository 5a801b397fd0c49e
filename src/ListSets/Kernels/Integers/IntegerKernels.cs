namespace ListSets;

internal static class IntegerKernels
{
    /// <summary>The kernel for a 32- or 64-bit integer type in its natural order; null for any other type.</summary>
    public static Kernel<T>? For<T>() => (Kernel<T>?)(
        typeof(T) == typeof(int) ? new IntegerKernel<int>()
        : typeof(T) == typeof(uint) ? new IntegerKernel<uint>()
        : typeof(T) == typeof(long) ? new IntegerKernel<long>()
        : typeof(T) == typeof(ulong) ? new IntegerKernel<ulong>()
        : (object?)null);
}
