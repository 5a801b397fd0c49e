using System.Numerics;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Sorts integers in O(n), a digit at a time from the least significant.</summary>
[SkipLocalsInit]
internal static class RadixSort
{
    private const int InsertionLength = 32;
    private const int MaxDigitBits = 11;

    /// <summary>Sorts by moving the items between two spans of equal length, and returns the one they end in.</summary>
    public static Span<T> Sort<T>(Span<T> items, Span<T> spare)
        where T : unmanaged, IBinaryInteger<T>
    {
        if (items.Length <= InsertionLength)
        {
            MergeSort.InsertionSort(items, default(NaturalOrder<T>));
            return items;
        }

        // Digits are those of the distance from the minimum, which has no sign and no more bits than the range.
        (T min, T max) = Bounds<T>(items);
        int bits = (8 * Unsafe.SizeOf<T>()) - int.CreateTruncating(T.LeadingZeroCount(max - min));
        int widest = Math.Min(MaxDigitBits, BitOperations.Log2((uint)items.Length));
        int passes = (bits + widest - 1) / widest;
        for (int shift = 0; passes > 0; passes--)
        {
            int digitBits = (bits - shift + passes - 1) / passes;
            Distribute(items, spare, min, shift, digitBits);
            Span<T> emptied = items;
            items = spare;
            spare = emptied;
            shift += digitBits;
        }
        return items;
    }

    private static (T Min, T Max) Bounds<T>(ReadOnlySpan<T> items)
        where T : IBinaryInteger<T>
    {
        T min = items[0], max = min;
        foreach (T item in items)
            (min, max) = (T.Min(min, item), T.Max(max, item));
        return (min, max);
    }

    /// <summary>A stable counting sort on one digit.</summary>
    private static void Distribute<T>(ReadOnlySpan<T> source, Span<T> destination, T min, int shift, int digitBits)
        where T : IBinaryInteger<T>
    {
        Span<int> starts = stackalloc int[1 << digitBits];
        starts.Clear();
        int mask = starts.Length - 1;
        foreach (T item in source)
            starts[int.CreateTruncating((item - min) >>> shift) & mask]++;

        int total = 0;
        foreach (ref int start in starts)
            (start, total) = (total, total + start);

        foreach (T item in source)
            destination[starts[int.CreateTruncating((item - min) >>> shift) & mask]++] = item;
    }
}
