namespace ListSets;

/// <summary>A stable sort: O(n log n) on any input, O(n) on sorted input, and in bounds under any comparer.</summary>
/// <remarks>Repeats are dropped as soon as they meet, so they cost no further comparisons.</remarks>
internal static class MergeSort
{
    private const int RunLength = 6;

    /// <summary>
    /// Sorts, moves the first of each group of equal elements to the front, and returns their number.
    /// </summary>
    public static int SortDistinct<T>(Span<T> items, InlineOrder<T> order)
    {
        if (items.Length <= RunLength)
            return InsertDistinct(items, order);

        using var scratch = new Scratch<T>(items.Length / 2);
        return SortDistinct(items, scratch.Span, order);
    }

    // Halving bounds the recursion at 31 levels, and keeps a part in the cache until it is sorted.
    private static int SortDistinct<T>(Span<T> items, Span<T> scratch, InlineOrder<T> order)
    {
        if (items.Length <= RunLength)
            return InsertDistinct(items, order);

        int half = items.Length / 2;
        Span<T> first = items[..SortDistinct(items[..half], scratch, order)];
        Span<T> second = items.Slice(half, SortDistinct(items[half..], scratch, order));
        if (order.Compare(first[^1], second[0]) < 0)
            return Arrays.Append<T>(second, items, first.Length);

        // The merge never writes past the part of the second run that it has read.
        first.CopyTo(scratch);
        return LinearMerge.Merge(scratch[..first.Length], second, Keep.Union, items, order);
    }

    private static int InsertDistinct<T>(Span<T> items, InlineOrder<T> order)
    {
        int distinct = 0;
        foreach (T item in items)
        {
            int slot = distinct, sign = -1;
            while (slot > 0 && (sign = order.Compare(items[slot - 1], item)) > 0)
                slot--;
            if (sign == 0)
                continue;

            for (int hole = distinct++; hole > slot; hole--)
                items[hole] = items[hole - 1];
            items[slot] = item;
        }
        return distinct;
    }
}
