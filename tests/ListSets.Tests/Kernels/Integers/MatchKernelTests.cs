using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ListSets.Tests;

/// <summary>The match of small sets, at each width and at every length that it takes.</summary>
public class MatchKernelTests
{
    private delegate ulong Match<T>(ReadOnlySpan<T> values, ReadOnlySpan<T> others);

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
        Check<T>(BranchFree.Match);
        Check<T>(VectorMatch<T, Vector128<T>, Lanes128<T>>.Find);
        if (Avx2.IsSupported)
            Check<T>(VectorMatch<T, Vector256<T>, Lanes256<T>>.Find);
        if (Avx512F.IsSupported)
            Check<T>(VectorMatch<T, Vector512<T>, Lanes512<T>>.Find);

        Pairs<T>((left, right) =>
        {
            ListSet<T> a = left.ToListSet(), b = right.ToListSet();
            int shared = left.Count(right.Contains);
            Assert.True(left.Intersect(right).SequenceEqual(a & b) && left.Except(right).SequenceEqual(a - b));
            Assert.Equal((shared, shared > 0, shared == a.Count), (a.IntersectCount(b), a.Overlaps(b), a.IsSubsetOf(b)));
            Assert.Equal(shared == a.Count, ReferenceEquals(a, a & b));
        });
    }

    private static void Check<T>(Match<T> match)
        where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T> => Pairs<T>((values, others) =>
    {
        // The others stand behind the values, so a stray read would change the answer.
        T[] fenced = [.. values, .. others];
        ulong expected = (ulong)values.Select((value, i) => others.Contains(value) ? 1L << i : 0).Sum();
        Assert.Equal(expected, match(fenced.AsSpan(0, values.Length), others));
    });

    // Zero is the padding, and half of these differ from it only in their high bits.
    private static void Pairs<T>(Action<T[], T[]> check)
        where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
    {
        var random = new Random(1);
        foreach ((int n, int m) in Combinatorics.CrossProduct(Probe.Range(41), Probe.Range(41)))
        {
            T[] pool = [T.MaxValue, .. Probe.Range(Math.Max(n, m) + 2).Select(Value)];
            check(Choose(pool, n), Choose(pool, m));
        }

        T[] Choose(T[] pool, int count) => [.. pool.OrderBy(_ => random.Next()).Take(count).Order()];

        static T Value(int i) => T.RotateRight(T.CreateTruncating(i), i % 2 * 8);
    }
}
