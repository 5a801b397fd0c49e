using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ListSets;

/// <summary>The kernel for 32- and 64-bit integers, on the widest vectors that the processor has.</summary>
[SkipLocalsInit]
internal sealed class IntegerKernel<T>() : ComparisonKernel<T, NaturalOrder<T>>(Comparer<T>.Default, default)
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
{
    private const int StackLength = 128;

    // The vector loops store a whole vector at the end of the result, and then count only part of it.
    private const int Slack = 16;

    protected override int GallopingRatio => Vector128.IsHardwareAccelerated ? 64 : 16;

    public override int Search(ReadOnlySpan<T> sorted, T value)
    {
        if (Vector512.IsHardwareAccelerated && Avx512F.IsSupported)
            return VectorSearch<T, Vector512<T>, Lanes512<T>>.Search(sorted, value);
        if (Vector256.IsHardwareAccelerated)
            return VectorSearch<T, Vector256<T>, Lanes256<T>>.Search(sorted, value);
        return BranchFree.Search(sorted, value);
    }

    protected override T[] SortDistinct(ReadOnlySpan<T> items)
    {
        if (items.Length <= StackLength)
            return SortDistinct(items, stackalloc T[StackLength], stackalloc T[StackLength]);

        using Scratch<T> first = new(items.Length), second = new(items.Length);
        return SortDistinct(items, first.Span, second.Span);
    }

    protected override T[] MergeLinear(T[] left, T[] right, Keep keep)
    {
        int capacity = checked(keep.Capacity(left.Length, right.Length) + Slack);
        if (capacity <= StackLength)
            return MergeThrough(stackalloc T[StackLength], left, right, keep);

        using var scratch = new Scratch<T>(capacity);
        return MergeThrough(scratch.Span, left, right, keep);
    }

    private static T[] SortDistinct(ReadOnlySpan<T> items, Span<T> buffer, Span<T> spare)
    {
        items.CopyTo(buffer);
        Span<T> sorted = RadixSort.Sort(buffer[..items.Length], spare[..items.Length]);
        return Arrays.Copy<T>(sorted[..BranchFree.Deduplicate(sorted)]);
    }

    private static T[] MergeThrough(Span<T> buffer, T[] left, T[] right, Keep keep)
    {
        int length =
            keep == Keep.EitherAlone || !Vector128.IsHardwareAccelerated ? BranchFree.Merge(left, right, keep, buffer)
            : Vector512.IsHardwareAccelerated && Avx512F.IsSupported ? VectorMerge<T, Vector512<T>, Lanes512<T>>.Merge(left, right, keep, buffer)
            : Vector256.IsHardwareAccelerated ? VectorMerge<T, Vector256<T>, Lanes256<T>>.Merge(left, right, keep, buffer)
            : VectorMerge<T, Vector128<T>, Lanes128<T>>.Merge(left, right, keep, buffer);
        return ResultOf(buffer[..length], left, keep);
    }
}
