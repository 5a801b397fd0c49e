using System.Numerics;

namespace ListSets;

/// <summary>
/// Scalar loops that turn each comparison into arithmetic, since a branch on it would be a coin toss.
/// </summary>
internal static class BranchFree
{
    /// <summary>Writes the kept regions and returns their length. The destination needs a spare slot.</summary>
    public static int Merge<T>(ReadOnlySpan<T> left, ReadOnlySpan<T> right, Keep keep, Span<T> destination)
        where T : IBinaryInteger<T> => MergeByKeys(left, left, right, right, keep, destination);

    /// <summary>The same for any values, each of which comes with an integer that orders as it does.</summary>
    public static int MergeByKeys<T, TKey>(
        ReadOnlySpan<T> left,
        ReadOnlySpan<TKey> leftKeys,
        ReadOnlySpan<T> right,
        ReadOnlySpan<TKey> rightKeys,
        Keep keep,
        Span<T> destination)
        where TKey : IBinaryInteger<TKey>
    {
        int i = 0, j = 0, written = 0;
        while (i < leftKeys.Length && j < rightKeys.Length)
        {
            TKey x = leftKeys[i], y = rightKeys[j];
            int fromLeft = x <= y ? 1 : 0, fromRight = y <= x ? 1 : 0;

            // The right value either overwrites the left one, or lands past the end of the result.
            destination[written] = left[i];
            destination[written + fromLeft] = right[j];

            // The shift is 0, 1 or 2 for less, equal or greater: the bit of that region in Keep.
            written += ((int)keep >> (1 - fromLeft + fromRight)) & 1;
            i += fromLeft;
            j += fromRight;
        }
        return LinearMerge.AppendTails(left[i..], right[j..], keep, destination, written);
    }

    /// <summary>A bit for each of fewer than 64 values that is among the others.</summary>
    public static ulong Match<T>(ReadOnlySpan<T> values, ReadOnlySpan<T> others)
        where T : IBinaryInteger<T>
    {
        ulong found = 0;
        for (int i = 0, j = 0; i < values.Length && j < others.Length;)
        {
            T x = values[i], y = others[j];
            found |= (x == y ? 1UL : 0) << i;
            i += x <= y ? 1 : 0;
            j += y <= x ? 1 : 0;
        }
        return found;
    }

    /// <summary>The index of the value, or the complement of the index it would have.</summary>
    public static int Search<T>(ReadOnlySpan<T> sorted, T value)
        where T : IBinaryInteger<T>
    {
        if (sorted.IsEmpty)
            return ~0;

        int floor = 0;
        for (int length = sorted.Length; length > 1;)
        {
            int half = length >> 1;
            floor += half & -(sorted[floor + half] <= value ? 1 : 0);
            length -= half;
        }
        T nearest = sorted[floor];
        return (floor + (nearest < value ? 1 : 0)) ^ -(nearest != value ? 1 : 0);
    }

    /// <summary>Moves the distinct values of a sorted, non-empty span to its front, and returns their number.</summary>
    public static int Deduplicate<T>(Span<T> sorted)
        where T : IBinaryInteger<T>
    {
        int distinct = 0;
        T previous = ~sorted[0];
        foreach (T value in sorted)
        {
            sorted[distinct] = value;
            distinct += value != previous ? 1 : 0;
            previous = value;
        }
        return distinct;
    }
}
