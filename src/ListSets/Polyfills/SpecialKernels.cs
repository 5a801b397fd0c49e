namespace ListSets;

/// <summary>Without generic math and intrinsics, every type takes the comparison kernel.</summary>
internal static class SpecialKernels
{
    public static Kernel<T>? For<T>() => null;
}
