namespace ListSets;

/// <summary>The kernel for any order. It picks an algorithm by the shape of the input.</summary>
internal class ComparisonKernel<T, TOrder>(IComparer<T> comparer, TOrder order) : Kernel<T>(comparer)
    where TOrder : struct, IComparer<T>
{
    // Sorting by keys takes 24 bytes of working space for each item, so longer inputs are sorted in parts.
    private const int MaxSortLength = 1 << 20;

    /// <summary>The ratio of sizes from which searching the larger side beats scanning it.</summary>
    protected virtual int GallopingRatio => 8;

    public sealed override T[] Setify(ReadOnlySpan<T> items)
    {
        RequireOrder(items);

        int ascending = 1;
        while (ascending < items.Length && order.Compare(items[ascending - 1], items[ascending]) < 0)
            ascending++;
        return ascending >= items.Length ? Arrays.Copy(items) : SortDistinct(items);
    }

    public override int Search(ReadOnlySpan<T> sorted, T value)
    {
        int low = 0, high = sorted.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            int sign = order.Compare(sorted[middle], value);
            if (sign == 0)
                return middle;
            if (sign < 0)
                low = middle + 1;
            else
                high = middle;
        }
        return ~low;
    }

    public sealed override T[] Merge(T[] left, T[] right, Keep keep)
    {
        if (ReferenceEquals(left, right))
            return keep.Has(Keep.Both) ? left : [];

        T[] leftAlone = keep.Has(Keep.LeftOnly) ? left : [];
        T[] rightAlone = keep.Has(Keep.RightOnly) ? right : [];
        if (left.Length == 0 || right.Length == 0 || order.Compare(left[^1], right[0]) < 0)
            return Join(leftAlone, rightAlone);
        if (order.Compare(right[^1], left[0]) < 0)
            return Join(rightAlone, leftAlone);

        return IsLopsided(left.Length, right.Length)
            ? Galloping.Merge(this, left, right, keep)
            : MergeLinear(left, right, keep);
    }

    public sealed override bool Any(ReadOnlySpan<T> few, ReadOnlySpan<T> many, bool present) =>
        IsLopsided(few.Length, many.Length) ? Galloping.Any(this, few, many, present) : AnyLinear(few, many, present);

    public sealed override int Compare(ReadOnlySpan<T> left, ReadOnlySpan<T> right) =>
        Lexicographic.Compare(left, right, order);

    protected static T[] ResultOf(ReadOnlySpan<T> merged, T[] left, Keep keep) =>
        keep.LeavesUnchanged(left.Length, merged.Length) ? left : Arrays.Copy(merged);

    protected virtual T[] SortDistinct(ReadOnlySpan<T> items)
    {
        int half = items.Length / 2;
        if (items.Length > MaxSortLength)
            return Merge(SortDistinct(items[..half]), SortDistinct(items[half..]), Keep.Union);
        if (KeySort.TrySortDistinct(items, Comparer, order) is T[] sorted)
            return sorted;

        using var scratch = new Scratch<T>(items.Length);
        items.CopyTo(scratch.Span);
        int distinct = ReferenceSort.Suits<T>(items.Length)
            ? ReferenceSort.SortDistinct(scratch.Span, Comparer)
            : MergeSort.SortDistinct(scratch.Span, order);
        return Arrays.Copy<T>(scratch.Span[..distinct]);
    }

    protected virtual bool AnyLinear(ReadOnlySpan<T> few, ReadOnlySpan<T> many, bool present) =>
        LinearMerge.Any(few, many, present, order);

    protected virtual T[] MergeLinear(T[] left, T[] right, Keep keep)
    {
        using var scratch = new Scratch<T>(keep.Capacity(left.Length, right.Length));
        return ResultOf(scratch.Span[..LinearMerge.Merge(left, right, keep, scratch.Span, order)], left, keep);
    }

    private static T[] Join(T[] first, T[] second)
    {
        if (first.Length == 0)
            return second;
        return second.Length == 0 ? first : Arrays.Concat<T>(first, second);
    }

    private bool IsLopsided(int left, int right) =>
        (long)Math.Min(left, right) * GallopingRatio <= Math.Max(left, right);
}
