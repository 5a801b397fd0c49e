using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ListSets;

/// <summary>Runs each loop on the widest vectors that the processor has.</summary>
internal static class Widest<T>
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Search(ReadOnlySpan<T> sorted, T value)
    {
        if (Vector512.IsHardwareAccelerated && Avx512F.IsSupported && sorted.Length >= 64 / Unsafe.SizeOf<T>())
            return VectorSearch<T, Vector512<T>, Lanes512<T>>.Search(sorted, value);
        if (Vector256.IsHardwareAccelerated && Avx2.IsSupported && sorted.Length >= 32 / Unsafe.SizeOf<T>())
            return VectorSearch<T, Vector256<T>, Lanes256<T>>.Search(sorted, value);
        return BranchFree.Search(sorted, value);
    }

    /// <summary>A bit for each of fewer than 64 values that is among the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Match(ReadOnlySpan<T> values, ReadOnlySpan<T> others)
    {
        if (Vector512.IsHardwareAccelerated && Avx512F.IsSupported)
            return VectorMatch<T, Vector512<T>, Lanes512<T>>.Find(values, others);
        if (Vector256.IsHardwareAccelerated && Avx2.IsSupported)
            return VectorMatch<T, Vector256<T>, Lanes256<T>>.Find(values, others);
        if (Vector128.IsHardwareAccelerated)
            return VectorMatch<T, Vector128<T>, Lanes128<T>>.Find(values, others);
        return BranchFree.Match(values, others);
    }

    public static int Merge(ReadOnlySpan<T> left, ReadOnlySpan<T> right, Keep keep, Span<T> destination)
    {
        if (Vector512.IsHardwareAccelerated && Avx512F.IsSupported)
            return VectorMerge<T, Vector512<T>, Lanes512<T>>.Merge(left, right, keep, destination);
        if (Vector256.IsHardwareAccelerated && Avx2.IsSupported)
            return VectorMerge<T, Vector256<T>, Lanes256<T>>.Merge(left, right, keep, destination);
        if (Vector128.IsHardwareAccelerated)
            return VectorMerge<T, Vector128<T>, Lanes128<T>>.Merge(left, right, keep, destination);
        return BranchFree.Merge(left, right, keep, destination);
    }

    public static int Count(ReadOnlySpan<T> few, ReadOnlySpan<T> many, bool present, int enough)
    {
        if (Vector512.IsHardwareAccelerated && Avx512F.IsSupported)
            return VectorMerge<T, Vector512<T>, Lanes512<T>>.Count(few, many, present, enough);
        if (Vector256.IsHardwareAccelerated && Avx2.IsSupported)
            return VectorMerge<T, Vector256<T>, Lanes256<T>>.Count(few, many, present, enough);
        if (Vector128.IsHardwareAccelerated)
            return VectorMerge<T, Vector128<T>, Lanes128<T>>.Count(few, many, present, enough);
        return LinearMerge.Count(few, many, present, enough, default);
    }
}
