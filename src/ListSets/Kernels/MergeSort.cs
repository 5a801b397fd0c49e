namespace ListSets;

/// <summary>A stable sort: O(n log n) on any input, O(n) on sorted input, and in bounds under any comparer.</summary>
internal static class MergeSort
{
    private const int RunLength = 8;

    /// <summary>Sorts, moves the first of each group of equal elements to the front, and returns their number.</summary>
    public static int SortDistinct<T, TOrder>(Span<T> items, TOrder order)
        where TOrder : struct, IComparer<T>
    {
        for (int start = 0; start < items.Length; start += RunLength)
            InsertionSort(items.Slice(start, Math.Min(RunLength, items.Length - start)), order);

        using var scratch = new Scratch<T>(items.Length / 2);
        for (long run = RunLength; run < items.Length; run *= 2)
        {
            for (long start = 0; start + run < items.Length; start += 2 * run)
                MergeRuns(items.Slice((int)start, (int)Math.Min(2 * run, items.Length - start)), (int)run, scratch.Span, order);
        }

        int distinct = Math.Min(1, items.Length);
        for (int i = 1; i < items.Length; i++)
        {
            if (order.Compare(items[distinct - 1], items[i]) != 0)
                items[distinct++] = items[i];
        }
        return distinct;
    }

    public static void InsertionSort<T, TOrder>(Span<T> items, TOrder order)
        where TOrder : struct, IComparer<T>
    {
        for (int i = 1; i < items.Length; i++)
        {
            T item = items[i];
            int slot = i;
            for (; slot > 0 && order.Compare(items[slot - 1], item) > 0; slot--)
                items[slot] = items[slot - 1];
            items[slot] = item;
        }
    }

    // The second run is never the longer, so it is the one set aside, and the merge goes backwards.
    private static void MergeRuns<T, TOrder>(Span<T> items, int split, Span<T> scratch, TOrder order)
        where TOrder : struct, IComparer<T>
    {
        if (order.Compare(items[split - 1], items[split]) <= 0)
            return;

        items[split..].CopyTo(scratch);
        int first = split - 1, second = items.Length - split - 1;
        for (int slot = items.Length - 1; first >= 0 && second >= 0; slot--)
            items[slot] = order.Compare(items[first], scratch[second]) > 0 ? items[first--] : scratch[second--];
        scratch[..(second + 1)].CopyTo(items);
    }
}
