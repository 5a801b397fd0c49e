using System.Numerics;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// The merges a vector at a time, written once for every width. The destination needs room for the longest possible
/// result and one vector more.
/// </summary>
internal static class VectorMerge<T, TVector, TLanes>
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
    where TVector : struct
    where TLanes : struct, ILanes<T, TVector>
{
    private static int WordsPerLane => Unsafe.SizeOf<T>() / 4;

    // Unoptimised, each vector step is a call, and a new process would run that way for its first thousands of merges.
    private const MethodImplOptions Loop = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;

    /// <summary>Writes the kept regions and returns their length.</summary>
    public static int Merge(ReadOnlySpan<T> left, ReadOnlySpan<T> right, Keep keep, Span<T> destination) => keep switch
    {
        Keep.Union => Union(left, right, destination),
        Keep.EitherAlone => EitherAlone(left, right, destination),
        _ => Filter(left, right, keep, destination),
    };

    /// <summary>How many of the few are, or are not, present among the many. It steps as a filter does.</summary>
    [MethodImpl(Loop)]
    public static int Count(ReadOnlySpan<T> few, ReadOnlySpan<T> many, bool present, int enough)
    {
        uint invert = present ? 0 : uint.MaxValue;
        int i = 0, j = 0, count = 0;
        while (i < few.Length && j < many.Length)
        {
            TVector values = LoadBlock(few, i), others = LoadBlock(many, j);
            uint settled = ~TLanes.Greater(values, LastOfBlock(many, j)) & FirstLanes(few.Length - i);
            count += BitOperations.PopCount((Matches(values, others) ^ invert) & settled);
            if (count >= enough)
                return count;

            j += TLanes.Count - BitOperations.PopCount(TLanes.Greater(others, LastOfBlock(few, i)));
            i += BitOperations.PopCount(settled);
        }
        return present ? count : count + few.Length - i;
    }

    // Whole blocks have a loop of their own, since a call to pad one would push every vector out of its register.
    [MethodImpl(Loop)]
    private static int Union(ReadOnlySpan<T> left, ReadOnlySpan<T> right, Span<T> destination)
    {
        int i = 0, j = 0, written = 0;
        while (left.Length - i >= TLanes.Count && right.Length - j >= TLanes.Count)
        {
            TVector mine = TLanes.Load(left[i..]), theirs = TLanes.Load(right[j..]);
            written += UnionStep(mine, theirs, TLanes.Count, ref i, ref j, destination[written..]);
        }
        return written + UnionOfRest(left[i..], right[j..], destination[written..]);
    }

    [MethodImpl(Loop)]
    private static int UnionOfRest(ReadOnlySpan<T> left, ReadOnlySpan<T> right, Span<T> destination)
    {
        int i = 0, j = 0, written = 0;
        while (i < left.Length && j < right.Length)
        {
            int remaining = left.Length - i + right.Length - j;
            TVector mine = LoadBlock(left, i), theirs = LoadBlock(right, j);
            written += UnionStep(mine, theirs, remaining, ref i, ref j, destination[written..]);
        }
        return AppendTails(left, i, right, j, Keep.Union, destination, written);
    }

    // The lane-wise minimum of one block and the other reversed is the smaller half of the two. A value in
    // both blocks is either twice in that half or meets itself in one lane, so no repeat spans two steps.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int UnionStep(TVector rising, TVector other, int limit, ref int i, ref int j, Span<T> destination)
    {
        TVector falling = Exchange(other, TLanes.Count - 1);
        i += TLanes.Count - BitOperations.PopCount(TLanes.Greater(rising, falling));
        j += TLanes.Count - BitOperations.PopCount(TLanes.Greater(falling, rising));

        TVector smallest = SortBitonic(TLanes.Min(rising, falling));
        uint distinct = (~TLanes.Equal(smallest, RotateUp(smallest)) | 1) & FirstLanes(limit);
        TLanes.StoreSelected(smallest, distinct, destination);
        return BitOperations.PopCount(distinct);
    }

    // As the union, but both copies of a repeat go. One that meets itself is the peak of the half, so it sorts last.
    // Padding would look like a repeat, so the last values are left to the scalar loop.
    [MethodImpl(Loop)]
    private static int EitherAlone(ReadOnlySpan<T> left, ReadOnlySpan<T> right, Span<T> destination)
    {
        int i = 0, j = 0, written = 0;
        while (left.Length - i >= TLanes.Count && right.Length - j >= TLanes.Count)
        {
            TVector rising = TLanes.Load(left[i..]);
            TVector falling = Exchange(TLanes.Load(right[j..]), TLanes.Count - 1);
            TVector smallest = SortBitonic(TLanes.Min(rising, falling));
            uint repeats = TLanes.Equal(smallest, RotateUp(smallest));
            int metItself = BitOperations.PopCount(TLanes.Equal(rising, falling));
            uint alone = ~(repeats | (repeats >> 1)) & FirstLanes(TLanes.Count - metItself);

            TLanes.StoreSelected(smallest, alone, destination[written..]);
            written += BitOperations.PopCount(alone);
            i += TLanes.Count - BitOperations.PopCount(TLanes.Greater(rising, falling));
            j += TLanes.Count - BitOperations.PopCount(TLanes.Greater(falling, rising));
        }
        return written + BranchFree.Merge(left[i..], right[j..], Keep.EitherAlone, destination[written..]);
    }

    // Each step settles the values of either block that do not exceed the last of the other.
    [MethodImpl(Loop)]
    private static int Filter(ReadOnlySpan<T> left, ReadOnlySpan<T> right, Keep keep, Span<T> destination)
    {
        uint invert = keep == Keep.Both ? 0 : uint.MaxValue;
        int i = 0, j = 0, written = 0;
        while (i < left.Length && j < right.Length)
        {
            TVector values = LoadBlock(left, i), others = LoadBlock(right, j);
            uint settled = ~TLanes.Greater(values, LastOfBlock(right, j)) & FirstLanes(left.Length - i);
            uint kept = (Matches(values, others) ^ invert) & settled;

            TLanes.StoreSelected(values, kept, destination[written..]);
            written += BitOperations.PopCount(kept);
            j += TLanes.Count - BitOperations.PopCount(TLanes.Greater(others, LastOfBlock(left, i)));
            i += BitOperations.PopCount(settled);
        }
        return AppendTails(left, i, right, j, keep, destination, written);
    }

    // Padding can carry a position past the end of its side.
    private static int AppendTails(
        ReadOnlySpan<T> left, int i, ReadOnlySpan<T> right, int j, Keep keep, Span<T> destination, int written)
    {
        ReadOnlySpan<T> leftTail = left[Math.Min(i, left.Length)..];
        ReadOnlySpan<T> rightTail = right[Math.Min(j, right.Length)..];
        return LinearMerge.AppendTails(leftTail, rightTail, keep, destination, written);
    }

    /// <summary>
    /// A bit for each of the values that occurs in the sorted block: a binary search in every lane at once.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Matches(TVector values, TVector sorted)
    {
        TVector floor = TLanes.And(TLanes.WordIndices, TLanes.BroadcastWord(WordsPerLane - 1));
        if (TLanes.Count > 8)
            floor = Probe(floor, 8, values, sorted);
        if (TLanes.Count > 4)
            floor = Probe(floor, 4, values, sorted);
        if (TLanes.Count > 2)
            floor = Probe(floor, 2, values, sorted);
        return TLanes.Equal(TLanes.Permute(sorted, Probe(floor, 1, values, sorted)), values);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Probe(TVector floor, int step, TVector values, TVector sorted)
    {
        TVector higher = TLanes.Xor(floor, TLanes.BroadcastWord(step * WordsPerLane));
        return TLanes.SelectGreater(TLanes.Permute(sorted, higher), values, floor, higher);
    }

    /// <summary>Sorts lanes that rise and then fall, by Batcher's network.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector SortBitonic(TVector values)
    {
        if (TLanes.Count > 8)
            values = OrderPairs(values, 8);
        if (TLanes.Count > 4)
            values = OrderPairs(values, 4);
        if (TLanes.Count > 2)
            values = OrderPairs(values, 2);
        return OrderPairs(values, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector OrderPairs(TVector values, int distance)
    {
        TVector partners = Exchange(values, distance);
        TVector isUpper = TLanes.And(TLanes.WordIndices, TLanes.BroadcastWord(distance * WordsPerLane));
        return TLanes.SelectGreater(isUpper, default, TLanes.Max(values, partners), TLanes.Min(values, partners));
    }

    /// <summary>Lane i takes the value of lane i ^ <paramref name="bits"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Exchange(TVector values, int bits) =>
        TLanes.Permute(values, TLanes.Xor(TLanes.WordIndices, TLanes.BroadcastWord(bits * WordsPerLane)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector RotateUp(TVector values)
    {
        TVector below = TLanes.AddWords(TLanes.WordIndices, TLanes.BroadcastWord(-WordsPerLane));
        return TLanes.Permute(values, TLanes.And(below, TLanes.BroadcastWord((TLanes.Count * WordsPerLane) - 1)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector LoadBlock(ReadOnlySpan<T> source, int start) =>
        source.Length - start >= TLanes.Count
            ? TLanes.Load(source[start..])
            : TLanes.LoadPadded(source[start..], T.MaxValue);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector LastOfBlock(ReadOnlySpan<T> source, int start) =>
        TLanes.Broadcast(source[start + Math.Min(source.Length - start, TLanes.Count) - 1]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint FirstLanes(int count) => (1u << Math.Min(count, TLanes.Count)) - 1;
}
