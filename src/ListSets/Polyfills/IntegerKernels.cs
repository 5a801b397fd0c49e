namespace ListSets;

/// <summary>The integer kernels need generic math and intrinsics; without them integers take the comparison kernel.</summary>
internal static class IntegerKernels
{
    public static Kernel<T>? For<T>() => null;
}
