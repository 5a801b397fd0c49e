using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ListSets;

/// <summary>The kernel for a 32- or 64-bit integer, and for any type whose bits order as one does.</summary>
[SkipLocalsInit]
internal sealed class IntegerKernel<T, TBits> : Kernel<T>
    where TBits : unmanaged, IBinaryInteger<TBits>, IMinMaxValue<TBits>
{
    private const int StackLength = 128;
    private const int MaxRankedLength = 12;
    private const int MaxMatchLength = 32;
    private const int MaxMatchVectors = 24;

    // Up to this many on both sides together, vectors gain nothing, and compiling their loops takes over 10 ms.
    private const int MaxScalarMergeLength = 12;

    // The vector loops store a whole vector at the end of the result, and then count only part of it.
    private const int Slack = 16;

    public IntegerKernel()
        : base(Comparer<T>.Default, default)
    {
        GallopingRatio = Vector128.IsHardwareAccelerated ? 64 : 16;
        ShortMergeLength = 0;
    }

    public override int Search(ReadOnlySpan<T> sorted, T value) =>
        Widest<TBits>.Search(Bits(sorted), Unsafe.BitCast<T, TBits>(value));

    public override int Count(ReadOnlySpan<T> few, ReadOnlySpan<T> many, bool present, int enough)
    {
        if (!AreShort(many.Length, few.Length))
            return base.Count(few, many, present, enough);

        int shared = BitOperations.PopCount(Widest<TBits>.Match(Bits(many), Bits(few)));
        return present ? shared : few.Length - shared;
    }

    public override T[] Merge(T[] left, T[] right, Keep keep)
    {
        if (keep.Has(Keep.RightOnly) || !AreShort(left.Length, right.Length))
            return base.Merge(left, right, keep);

        // Equal integers are alike, so an intersection may take them from the side that fills more lanes.
        (T[] values, T[] others) = keep == Keep.Both && left.Length < right.Length ? (right, left) : (left, right);
        ulong kept = Widest<TBits>.Match(Bits(values), Bits(others));
        if (keep == Keep.LeftOnly)
            kept ^= (1UL << values.Length) - 1;

        int count = BitOperations.PopCount(kept);
        if (count == left.Length)
            return left;

        T[] result = count == 0 ? [] : new T[count];
        for (int i = 0; i < result.Length; i++, kept &= kept - 1)
            result[i] = values[BitOperations.TrailingZeroCount(kept)];
        return result;
    }

    public override bool AreEqual(ReadOnlySpan<T> left, ReadOnlySpan<T> right) => Bits(left).SequenceEqual(Bits(right));

    public override T[]? TryUniteAtOnce(IEnumerable<T[]> arrays)
    {
        (TBits min, TBits max, long count) = (TBits.MaxValue, TBits.MinValue, 0);
        foreach (T[] array in arrays)
            (min, max, count) = (TBits.Min(min, Bits(array)[0]), TBits.Max(max, Bits(array)[^1]), count + array.Length);
        if (!Bitmap<TBits>.Suits(min, max, count))
            return null;

        using var bitmap = new Bitmap<TBits>(min, max);
        foreach (T[] array in arrays)
            bitmap.Mark(Bits(array));
        return MarksOf(bitmap);
    }

    protected override int CountLinear(ReadOnlySpan<T> few, ReadOnlySpan<T> many, bool present, int enough) =>
        Widest<TBits>.Count(Bits(few), Bits(many), present, enough);

    // A value's rank is the count of smaller ones, which takes no branch to find. Repeats share a rank.
    protected override T[] SetifyShort(ReadOnlySpan<T> items, T[]? owned)
    {
        if (items.Length > MaxRankedLength)
            return SetifyLong(items, owned);

        ReadOnlySpan<TBits> values = Bits(items);
        Span<TBits> byRank = stackalloc TBits[MaxRankedLength];
        uint ranks = 0;
        foreach (TBits value in values)
        {
            int rank = 0;
            foreach (TBits other in values)
                rank += other < value ? 1 : 0;
            byRank[rank] = value;
            ranks |= 1u << rank;
        }

        int distinct = BitOperations.PopCount(ranks);
        T[] sorted = owned?.Length == distinct ? owned : new T[distinct];
        for (int i = 0; i < sorted.Length; i++, ranks &= ranks - 1)
            sorted[i] = Unsafe.BitCast<TBits, T>(byRank[BitOperations.TrailingZeroCount(ranks)]);
        return sorted;
    }

    protected override T[] SortDistinct(ReadOnlySpan<T> items)
    {
        if (items.Length > RadixSort.InsertionLength && TrySortDense(Bits(items)) is T[] dense)
            return dense;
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

    // A match compares every pair and cannot stop early, so where both sides are long a merge is the quicker.
    private static bool AreShort(int left, int right) =>
        Math.Max(left, right) <= MaxMatchLength && left * right <= MaxMatchVectors * Vector<TBits>.Count;

    private static T[] SortDistinct(ReadOnlySpan<T> items, Span<TBits> buffer, Span<TBits> spare)
    {
        Bits(items).CopyTo(buffer);
        Span<TBits> sorted = RadixSort.Sort(buffer[..items.Length], spare[..items.Length]);
        return Arrays.Copy(Values(sorted[..BranchFree.Deduplicate(sorted)]));
    }

    private static T[]? TrySortDense(ReadOnlySpan<TBits> items)
    {
        // Two values that lie far apart spare the search for the bounds.
        if (!Bitmap<TBits>.Suits(TBits.Min(items[0], items[^1]), TBits.Max(items[0], items[^1]), items.Length))
            return null;
        (TBits min, TBits max) = RadixSort.Bounds(items);
        if (!Bitmap<TBits>.Suits(min, max, items.Length))
            return null;

        using var bitmap = new Bitmap<TBits>(min, max);
        bitmap.Mark(items);
        return MarksOf(bitmap);
    }

    private static T[] MarksOf(Bitmap<TBits> bitmap)
    {
        T[] values = Arrays.Allocate<T>(bitmap.CountMarks());
        bitmap.Read(Unsafe.BitCast<Span<T>, Span<TBits>>(values));
        return values;
    }

    private static T[] MergeThrough(Span<TBits> buffer, T[] left, T[] right, Keep keep)
    {
        int length = left.Length <= MaxScalarMergeLength - right.Length
            ? BranchFree.Merge(Bits(left), Bits(right), keep, buffer)
            : Widest<TBits>.Merge(Bits(left), Bits(right), keep, buffer);
        return ResultOf(Values(buffer[..length]), left, keep);
    }

    private static ReadOnlySpan<TBits> Bits(ReadOnlySpan<T> values) =>
        Unsafe.BitCast<ReadOnlySpan<T>, ReadOnlySpan<TBits>>(values);

    private static ReadOnlySpan<T> Values(ReadOnlySpan<TBits> bits) =>
        Unsafe.BitCast<ReadOnlySpan<TBits>, ReadOnlySpan<T>>(bits);
}
