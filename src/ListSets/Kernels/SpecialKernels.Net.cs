using System.Runtime.CompilerServices;

namespace ListSets;

internal static class SpecialKernels
{
    /// <summary>A kernel that is faster than comparisons for the type's default order, or null.</summary>
    public static Kernel<T>? For<T>()
    {
        if (!typeof(T).IsValueType)
            return null;

        ScalarKind kind = Scalars.KindOf(typeof(T));
        if (Unsafe.SizeOf<T>() == 4 && kind is ScalarKind.Signed or ScalarKind.Unsigned)
            return kind == ScalarKind.Signed ? new IntegerKernel<T, int>() : new IntegerKernel<T, uint>();
        if (Unsafe.SizeOf<T>() == 8 && kind is ScalarKind.Signed or ScalarKind.Unsigned)
            return kind == ScalarKind.Signed ? new IntegerKernel<T, long>() : new IntegerKernel<T, ulong>();
        if (kind.HasExactKey())
            return new ExactKeyKernel<T, NaturalOrder<T>>(default, new ScalarKey<T>());

        // A record struct's comparisons are calls, which keys spare. A tuple's are inlined, and gain nothing.
        if (DefaultOrder<T>.IsNatural || RuntimeHelpers.IsReferenceOrContainsReferences<T>())
            return null;
        if (SortKey<T>.For(DefaultOrder<T>.Comparer) is not { IsExact: true } key)
            return null;
        return new ExactKeyKernel<T, DelegateOrder<T>>(new(DefaultOrder<T>.Compare), key);
    }
}
