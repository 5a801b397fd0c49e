using System.Runtime.CompilerServices;

namespace ListSets;

internal static class SpecialKernels
{
    /// <summary>A kernel that is faster than comparisons for a struct's default order, or null.</summary>
    public static Kernel<T>? For<T>()
    {
        ScalarKind kind = Scalars.KindOf(typeof(T));
        if (Unsafe.SizeOf<T>() == 4 && kind is ScalarKind.Signed or ScalarKind.Unsigned)
            return kind == ScalarKind.Signed ? new IntegerKernel<T, int>() : new IntegerKernel<T, uint>();
        if (Unsafe.SizeOf<T>() == 8 && kind is ScalarKind.Signed or ScalarKind.Unsigned)
            return kind == ScalarKind.Signed ? new IntegerKernel<T, long>() : new IntegerKernel<T, ulong>();
        return kind.HasExactKey() ? new ExactKeyKernel<T>() : null;
    }
}
