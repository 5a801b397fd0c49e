namespace ListSets;

/// <summary>Without generic math and intrinsics, integers and strings take the comparison kernel.</summary>
internal static class SpecialKernels
{
    public static Kernel<T>? For<T>() =>
        typeof(T) == typeof(string) ? (Kernel<T>)(object)new ComparisonKernel<string, OrdinalOrder>(StringComparer.Ordinal, default) : null;
}
