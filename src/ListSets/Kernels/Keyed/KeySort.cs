using System.Numerics;

namespace ListSets;

/// <summary>
/// Sorts integers that hold the start of each item's key above its index, and compares only the items that tie.
/// The index keeps the sort stable.
/// </summary>
internal static class KeySort
{
    // Up to this many items, comparing them is quicker.
    private const int ComparisonLength = 48;

    // A long run of ties is keyed afresh, which may tell it apart. The limit bounds the recursion.
    private const int MaxRounds = 4;

    /// <summary>The first of each group of equal items, in order; or null if sort keys are of no help.</summary>
    public static T[]? TrySortDistinct<T>(ReadOnlySpan<T> items, IComparer<T> comparer, InlineOrder<T> order)
    {
        if (items.Length <= ComparisonLength || SortKey<T>.For(comparer) is not SortKey<T> key)
            return null;

        using var sorted = new Scratch<T>(items.Length);
        return TrySort(items, sorted.Span, key, order, MaxRounds, out int distinct)
            ? Arrays.Copy<T>(sorted.Span[..distinct])
            : null;
    }

    /// <summary>Writes the distinct items in order, or none if the keys tell none apart.</summary>
    private static bool TrySort<T>(
        ReadOnlySpan<T> items, Span<T> sorted, SortKey<T> key, InlineOrder<T> order, int rounds, out int distinct)
    {
        distinct = 0;
        using Scratch<ulong> keys = new(items.Length), tagged = new(items.Length), spare = new(items.Length);
        if (!key.TryFill(items, keys.Span))
            return false;
        (ulong min, ulong max) = RadixSort.Bounds<ulong>(keys.Span);
        if (min == max)
            return false;

        ulong indexMask = BitOperations.RoundUpToPowerOf2((ulong)items.Length) - 1;
        Tag(keys.Span, tagged.Span, min, BitOperations.LeadingZeroCount(max - min), indexMask);
        Span<ulong> tags = RadixSort.Sort(tagged.Span, spare.Span, clustered: true);
        bool isSettled = key.IsExact && TryDropRepeats(ref tags, keys.Span, indexMask);
        for (int i = 0; i < tags.Length; i++)
            sorted[i] = items[(int)(tags[i] & indexMask)];
        distinct = isSettled ? tags.Length : SortAllTies(sorted, tags, indexMask, key, order, rounds);
        return true;
    }

    private static int SortAllTies<T>(
        Span<T> sorted, ReadOnlySpan<ulong> tags, ulong indexMask, SortKey<T> key, InlineOrder<T> order, int rounds)
    {
        int distinct = 0;
        for (int start = 0, end; start < tags.Length; start = end)
        {
            end = start + 1;
            while (end < tags.Length && (tags[end] ^ tags[start]) <= indexMask)
                end++;
            if (end - start == 1)
                sorted[distinct++] = sorted[start];
            else
                distinct += SortTies(sorted[start..end], sorted[distinct..end], key, order, rounds - 1);
        }
        return distinct;
    }

    private static void Tag(ReadOnlySpan<ulong> keys, Span<ulong> tags, ulong min, int shift, ulong indexMask)
    {
        for (int i = 0; i < keys.Length; i++)
            tags[i] = (((keys[i] - min) << shift) & ~indexMask) | (uint)i;
    }

    /// <summary>
    /// Keeps the first tag of each exact key, unless the bits that the index hides leave some unsorted.
    /// </summary>
    private static bool TryDropRepeats(ref Span<ulong> tags, ReadOnlySpan<ulong> keys, ulong indexMask)
    {
        ulong previous = 0;
        foreach (ulong tag in tags)
        {
            ulong key = keys[(int)(tag & indexMask)];
            if (key < previous)
                return false;
            previous = key;
        }

        int distinct = 0;
        previous = ~keys[(int)(tags[0] & indexMask)];
        foreach (ulong tag in tags)
        {
            ulong key = keys[(int)(tag & indexMask)];
            tags[distinct] = tag;
            distinct += key != previous ? 1 : 0;
            previous = key;
        }
        tags = tags[..distinct];
        return true;
    }

    /// <summary>Sorts a run into a destination that may overlap it, and returns the number of distinct items.</summary>
    private static int SortTies<T>(Span<T> run, Span<T> destination, SortKey<T> key, InlineOrder<T> order, int rounds)
    {
        if (run.Length == 2)
            return SortPair(run[0], run[1], destination, order);

        if (run.Length > ComparisonLength && rounds > 0)
        {
            using var copy = new Scratch<T>(run.Length);
            run.CopyTo(copy.Span);
            if (TrySort(copy.Span, destination, key, order, rounds, out int distinct))
                return distinct;
        }
        return Arrays.Append<T>(run[..MergeSort.SortDistinct(run, order)], destination, 0);
    }

    // The commonest tie by far: an item and its repeat.
    private static int SortPair<T>(T first, T second, Span<T> destination, InlineOrder<T> order)
    {
        int sign = order.Compare(first, second);
        destination[0] = sign <= 0 ? first : second;
        if (sign == 0)
            return 1;
        destination[1] = sign < 0 ? second : first;
        return 2;
    }
}
