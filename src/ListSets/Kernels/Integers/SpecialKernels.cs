namespace ListSets;

internal static class SpecialKernels
{
    /// <summary>The kernel for strings, or a 32- or 64-bit integer type, in the default order; null for any other type.</summary>
    public static Kernel<T>? For<T>() => (Kernel<T>?)(
        typeof(T) == typeof(int) ? new IntegerKernel<int>()
        : typeof(T) == typeof(uint) ? new IntegerKernel<uint>()
        : typeof(T) == typeof(long) ? new IntegerKernel<long>()
        : typeof(T) == typeof(ulong) ? new IntegerKernel<ulong>()
        : typeof(T) == typeof(string) ? new StringKernel()
        : (object?)null);
}
