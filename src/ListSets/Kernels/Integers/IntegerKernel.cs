using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ListSets;

/// <summary>The kernel for a 32- or 64-bit integer, and for any type whose bits order as one does.</summary>
[SkipLocalsInit]
internal sealed class IntegerKernel<T, TBits>() : Kernel<T>(Comparer<T>.Default, default)
    where TBits : unmanaged, IBinaryInteger<TBits>, IMinMaxValue<TBits>
{
    private const int StackLength = 128;

    // The vector loops store a whole vector at the end of the result, and then count only part of it.
    private const int Slack = 16;

    protected override int GallopingRatio => Vector128.IsHardwareAccelerated ? 64 : 16;

    public override int Search(ReadOnlySpan<T> sorted, T value) =>
        Widest<TBits>.Search(Bits(sorted), Unsafe.BitCast<T, TBits>(value));

    public override bool AreEqual(ReadOnlySpan<T> left, ReadOnlySpan<T> right) => Bits(left).SequenceEqual(Bits(right));

    protected override bool AnyLinear(ReadOnlySpan<T> few, ReadOnlySpan<T> many, bool present) =>
        Widest<TBits>.Any(Bits(few), Bits(many), present);

    protected override T[] SortDistinct(ReadOnlySpan<T> items)
    {
        if (items.Length <= StackLength)
            return SortDistinct(items, stackalloc TBits[StackLength], stackalloc TBits[StackLength]);

        using Scratch<TBits> first = new(items.Length), second = new(items.Length);
        return SortDistinct(items, first.Span, second.Span);
    }

    protected override T[] MergeLinear(T[] left, T[] right, Keep keep)
    {
        int capacity = checked(keep.Capacity(left.Length, right.Length) + Slack);
        if (capacity <= StackLength)
            return MergeThrough(stackalloc TBits[StackLength], left, right, keep);

        using var scratch = new Scratch<TBits>(capacity);
        return MergeThrough(scratch.Span, left, right, keep);
    }

    private static T[] SortDistinct(ReadOnlySpan<T> items, Span<TBits> buffer, Span<TBits> spare)
    {
        Bits(items).CopyTo(buffer);
        Span<TBits> sorted = RadixSort.Sort(buffer[..items.Length], spare[..items.Length]);
        return Arrays.Copy(Values(sorted[..BranchFree.Deduplicate(sorted)]));
    }

    private static T[] MergeThrough(Span<TBits> buffer, T[] left, T[] right, Keep keep)
    {
        int length = Widest<TBits>.Merge(Bits(left), Bits(right), keep, buffer);
        return ResultOf(Values(buffer[..length]), left, keep);
    }

    private static ReadOnlySpan<TBits> Bits(ReadOnlySpan<T> values) =>
        Unsafe.BitCast<ReadOnlySpan<T>, ReadOnlySpan<TBits>>(values);

    private static ReadOnlySpan<T> Values(ReadOnlySpan<TBits> bits) =>
        Unsafe.BitCast<ReadOnlySpan<TBits>, ReadOnlySpan<T>>(bits);
}
