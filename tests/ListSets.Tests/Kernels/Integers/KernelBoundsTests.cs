using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ListSets.Tests;

/// <summary>Runs each merge loop inside guard zones, at every pair of lengths up to three vectors.</summary>
public class KernelBoundsTests
{
    private const int Zone = 32;
    private static readonly Keep[] VectorMerges = [Keep.Union, Keep.Both, Keep.LeftOnly, Keep.EitherAlone];

    private delegate int Merge<T>(ReadOnlySpan<T> left, ReadOnlySpan<T> right, Keep keep, Span<T> destination);

    [Fact]
    public void Ints() => EveryWidth<int>();

    [Fact]
    public void UnsignedInts() => EveryWidth<uint>();

    [Fact]
    public void Longs() => EveryWidth<long>();

    [Fact]
    public void UnsignedLongs() => EveryWidth<ulong>();

    private static void EveryWidth<T>()
        where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
    {
        Check<T>(BranchFree.Merge, 4, VectorMerges);
        Check<T>(VectorMerge<T, Vector128<T>, Lanes128<T>>.Merge, Vector128<T>.Count, VectorMerges);
        if (Avx2.IsSupported)
            Check<T>(VectorMerge<T, Vector256<T>, Lanes256<T>>.Merge, Vector256<T>.Count, VectorMerges);
        if (Avx512F.IsSupported)
            Check<T>(VectorMerge<T, Vector512<T>, Lanes512<T>>.Merge, Vector512<T>.Count, VectorMerges);
    }

    private static void Check<T>(Merge<T> merge, int width, Keep[] keeps)
        where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
    {
        var random = new Random(width);
        T canary = T.CreateTruncating(0x5EED);
        IEnumerable<int> lengths = Enumerable.Range(0, (3 * width) + 2);
        foreach ((int n, int m, Keep keep) in Combinatorics.CrossProduct(lengths, lengths, keeps))
        {
            T[] pool =
            [
                .. Enumerable.Range(0, Math.Max(n, m) + random.Next(4)).Select(
                    i => i % 2 == 0 ? T.MaxValue - T.CreateTruncating(i) : T.MinValue + T.CreateTruncating(i - 1)),
            ];
            T[] left = Choose(pool, n), right = Choose(pool, m);

            // Each input is fenced with the other's values, so a stray read would change the answer.
            T[] fencedLeft = [.. Fence(right), .. left, .. Fence(right)];
            T[] fencedRight = [.. Fence(left), .. right, .. Fence(left)];
            T[] before = [.. fencedLeft, .. fencedRight];
            int room = keep.Capacity(n, m) + width;
            T[] output = [.. Enumerable.Repeat(canary, Zone + room + Zone)];

            int length =
                merge(fencedLeft.AsSpan(Zone, n), fencedRight.AsSpan(Zone, m), keep, output.AsSpan(Zone, room));

            IEnumerable<T> expected = left.Union(right).Order()
                .Where(
                    value => keep.Has(
                        !right.Contains(value) ? Keep.LeftOnly : left.Contains(value) ? Keep.Both : Keep.RightOnly));
            Assert.True(
                expected.SequenceEqual(output[Zone..(Zone + length)]), $"{keep} of {n} and {m} at width {width}");
            Assert.False(
                output.AsSpan(0, Zone).ContainsAnyExcept(canary)
                    || output.AsSpan(Zone + room).ContainsAnyExcept(canary));
            Assert.True(before.SequenceEqual([.. fencedLeft, .. fencedRight]));
        }

        T[] Choose(T[] pool, int count)
        {
            random.Shuffle(pool);
            return [.. pool.Take(count).Order()];
        }

        T[] Fence(T[] values) => random.GetItems(values.Length > 0 ? values : [canary], Zone);
    }
}
