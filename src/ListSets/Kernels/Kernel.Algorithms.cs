namespace ListSets;

// Each operation picks its algorithm by the shape of the input. No method changes its arguments.
internal partial class Kernel<T>
{
    // Sorting by keys takes 24 bytes of working space for each item, so longer inputs are sorted in parts.
    private const int MaxSortLength = 1 << 20;

    /// <summary>The most elements, of both sides together, for which the plain short loops are the quickest.</summary>
    protected int ShortMergeLength = ShortSets.MaxMergeLength;

    /// <summary>The ratio of sizes from which searching the larger side beats scanning it.</summary>
    protected int GallopingRatio = 8;

    /// <summary>A new sorted array holding the first of each group of equal elements.</summary>
    /// <param name="items">The elements.</param>
    /// <param name="owned">The array that they fill, if nothing else holds it, so that it may be the result.</param>
    public T[] Setify(ReadOnlySpan<T> items, T[]? owned = null)
    {
        T[] sorted = items.Length <= ShortSets.MaxSortLength ? SetifyShort(items, owned) : SetifyLong(items, owned);
        if (NeedsProbeOfEach(sorted.Length))
            RequireOrderOfEach(sorted);
        return sorted;
    }

    /// <summary>The index of the value, or the complement of the index it would have.</summary>
    public virtual int Search(ReadOnlySpan<T> sorted, T value)
    {
        int low = 0, high = sorted.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            int sign = _order.Compare(sorted[middle], value);
            if (sign == 0)
                return middle;
            if (sign < 0)
                low = middle + 1;
            else
                high = middle;
        }
        return ~low;
    }

    /// <summary>A search for a value that is then to be inserted, which an order by hash may have to record.</summary>
    public int SearchToKeep(ReadOnlySpan<T> sorted, T value) =>
        ByHash is null ? Search(sorted, value) : ByHash.Search(sorted, value, toKeep: true);

    /// <summary>The kept regions, in order. The result is <paramref name="left"/> itself if it equals it.</summary>
    public virtual T[] Merge(T[] left, T[] right, Keep keep)
    {
        if (ReferenceEquals(left, right))
            return keep.Has(Keep.Both) ? left : [];
        if (left.Length <= ShortMergeLength - right.Length && !IsLopsided(left.Length, right.Length))
            return ShortSets.Merge(left, right, keep, _order);
        return MergeLong(left, right, keep);
    }

    /// <summary>The union of non-empty arrays in one step, or null if merging them in pairs is as good.</summary>
    public virtual T[]? TryUniteAtOnce(IEnumerable<T[]> arrays) => null;

    /// <summary>
    /// How many of the few are, or are not, present among the many. It may stop once it has found enough.
    /// </summary>
    public virtual int Count(ReadOnlySpan<T> few, ReadOnlySpan<T> many, bool present, int enough)
    {
        if ((long)few.Length * GallopingRatio <= many.Length)
            return Galloping.Count(this, few, many, present, enough);
        return few.Length <= ShortMergeLength - many.Length
            ? LinearMerge.Count(few, many, present, enough, _order)
            : CountLinear(few, many, present, enough);
    }

    public virtual bool AreEqual(T x, T y) => _order.Compare(x, y) == 0;

    public int Compare(T x, T y) => _order.Compare(x, y);

    /// <summary>Compares lexicographically.</summary>
    public virtual int Compare(ReadOnlySpan<T> left, ReadOnlySpan<T> right) =>
        Lexicographic.Compare(left, right, _order);

    public virtual bool AreEqual(ReadOnlySpan<T> left, ReadOnlySpan<T> right) => Compare(left, right) == 0;

    protected static T[] ResultOf(ReadOnlySpan<T> merged, T[] left, Keep keep) =>
        keep.LeavesUnchanged(left.Length, merged.Length) ? left : Arrays.Copy(merged);

    protected virtual T[] SetifyShort(ReadOnlySpan<T> items, T[]? owned)
    {
        int ascending = CountAscending(items);
        if (ascending < items.Length)
            return ShortSets.SortDistinct(items, ascending, _order);
        return owned ?? Arrays.Copy(items);
    }

    protected virtual T[] SortDistinct(ReadOnlySpan<T> items)
    {
        int half = items.Length / 2;
        if (items.Length > MaxSortLength)
            return Merge(SortDistinct(items[..half]), SortDistinct(items[half..]), Keep.Union);
        if (KeySort.TrySortDistinct(items, Comparer, _order) is T[] sorted)
            return sorted;

        using var scratch = new Scratch<T>(items.Length);
        items.CopyTo(scratch.Span);
        return Arrays.Copy<T>(scratch.Span[..MergeSort.SortDistinct(scratch.Span, _order)]);
    }

    protected virtual int CountLinear(ReadOnlySpan<T> few, ReadOnlySpan<T> many, bool present, int enough) =>
        LinearMerge.Count(few, many, present, enough, _order);

    protected virtual T[] MergeLinear(T[] left, T[] right, Keep keep)
    {
        using var scratch = new Scratch<T>(keep.Capacity(left.Length, right.Length));
        return ResultOf(scratch.Span[..LinearMerge.Merge(left, right, keep, scratch.Span, _order)], left, keep);
    }

    private static T[] Join(T[] first, T[] second)
    {
        if (first.Length == 0)
            return second;
        return second.Length == 0 ? first : Arrays.Concat<T>(first, second);
    }

    protected T[] SetifyLong(ReadOnlySpan<T> items, T[]? owned) =>
        CountAscending(items) < items.Length ? SortDistinct(items) : owned ?? Arrays.Copy(items);

    private int CountAscending(ReadOnlySpan<T> items)
    {
        int ascending = 1;
        while (ascending < items.Length && _order.Compare(items[ascending - 1], items[ascending]) < 0)
            ascending++;
        return ascending;
    }

    private T[] MergeLong(T[] left, T[] right, Keep keep)
    {
        T[] leftAlone = keep.Has(Keep.LeftOnly) ? left : [];
        T[] rightAlone = keep.Has(Keep.RightOnly) ? right : [];
        if (left.Length == 0 || right.Length == 0 || _order.Compare(left[^1], right[0]) < 0)
            return Join(leftAlone, rightAlone);
        if (_order.Compare(right[^1], left[0]) < 0)
            return Join(rightAlone, leftAlone);

        return IsLopsided(left.Length, right.Length)
            ? Galloping.Merge(this, left, right, keep)
            : MergeLinear(left, right, keep);
    }

    protected bool IsLopsided(int left, int right) =>
        (long)Math.Min(left, right) * GallopingRatio <= Math.Max(left, right);
}
