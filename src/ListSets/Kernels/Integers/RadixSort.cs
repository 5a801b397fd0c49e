using System.Numerics;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// Sorts integers in O(n). It takes only as many leading bits as should tell n values apart, a digit at a time from the
/// least significant, and then sorts the rare runs that tie on them. Each level settles ten bits or more, which bounds
/// the recursion.
/// </summary>
[SkipLocalsInit]
internal static class RadixSort
{
    public const int InsertionLength = 32;
    private const int MaxDigitBits = 11;

    // With this many bits beyond log n, about one in 32 evenly spread values ties with another.
    private const int SpareBits = 5;

    /// <summary>Sorts by moving the items between two spans of equal length, and returns the one they end in.</summary>
    /// <param name="items">The integers.</param>
    /// <param name="spare">Working space.</param>
    /// <param name="clustered">Whether to expect leading bits that say little, and take one more digit.</param>
    public static Span<T> Sort<T>(Span<T> items, Span<T> spare, bool clustered = false)
        where T : unmanaged, IBinaryInteger<T>
    {
        if (items.Length <= InsertionLength)
        {
            InsertionSort(items);
            return items;
        }

        // Digits are those of the distance from the minimum, which has no sign and no more bits than the range.
        (T min, T max) = Bounds<T>(items);
        int bits = (8 * Unsafe.SizeOf<T>()) - int.CreateTruncating(T.LeadingZeroCount(max - min));
        int log = BitOperations.Log2((uint)items.Length), widest = Math.Min(MaxDigitBits, log);
        int wanted = log + SpareBits + (clustered ? widest : 0);
        int passes = (Math.Min(bits, wanted) + widest - 1) / widest;
        int unsortedBits = Math.Max(0, bits - (passes * widest));
        for (int shift = unsortedBits; passes > 0; passes--)
        {
            int digitBits = (bits - shift + passes - 1) / passes;
            Distribute(items, spare, min, shift, digitBits);
            Span<T> emptied = items;
            items = spare;
            spare = emptied;
            shift += digitBits;
        }
        if (unsortedBits > 0)
            SortTies(items, spare, min, unsortedBits);
        return items;
    }

    private static void InsertionSort<T>(Span<T> items)
        where T : IBinaryInteger<T>
    {
        for (int i = 1; i < items.Length; i++)
        {
            T item = items[i];
            int slot = i;
            for (; slot > 0 && items[slot - 1] > item; slot--)
                items[slot] = items[slot - 1];
            items[slot] = item;
        }
    }

    /// <summary>Sorts each run that agrees from the shift up, and is out of order below it.</summary>
    private static void SortTies<T>(Span<T> items, Span<T> spare, T min, int shift)
        where T : unmanaged, IBinaryInteger<T>
    {
        for (int i = 1; i < items.Length; i++)
        {
            if (items[i - 1] <= items[i])
                continue;

            T leading = (items[i] - min) >>> shift;
            int start = i - 1;
            while (start > 0 && (items[start - 1] - min) >>> shift == leading)
                start--;
            while (i < items.Length && (items[i] - min) >>> shift == leading)
                i++;
            Sort(items[start..i], spare[start..i]).CopyTo(items[start..]);
        }
    }

    public static (T Min, T Max) Bounds<T>(ReadOnlySpan<T> items)
        where T : IBinaryInteger<T>
    {
        Vector<T> least = new(items[0]), greatest = least;
        int i = 0;
        for (; i <= items.Length - Vector<T>.Count; i += Vector<T>.Count)
        {
            var block = new Vector<T>(items[i..]);
            least = Vector.Min(least, block);
            greatest = Vector.Max(greatest, block);
        }

        T min = items[0], max = min;
        for (int lane = 0; lane < Vector<T>.Count; lane++)
        {
            min = T.Min(min, least[lane]);
            max = T.Max(max, greatest[lane]);
        }
        foreach (T item in items[i..])
        {
            min = T.Min(min, item);
            max = T.Max(max, item);
        }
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
        {
            int count = start;
            start = total;
            total += count;
        }

        foreach (T item in source)
            destination[starts[int.CreateTruncating((item - min) >>> shift) & mask]++] = item;
    }
}
