using System.Buffers;

namespace ListSets.Tests;

public class HostileComparerTests
{
    private static readonly Func<ListSet<Box>, ListSet<Box>, object>[] Operations =
    [
        (a, b) => a | b, (a, b) => a & b, (a, b) => a - b, (a, b) => a ^ b, (a, b) => a.IsSubsetOf(b),
        (a, b) => a.Overlaps(b),
        (a, b) => a.Union(Enumerable.Reverse(b)), (a, b) => a.Add(b.Max), (a, b) => a.Remove(b.Min),
        (a, b) => a.Between(b.Min, b.Max),
        (a, b) => a.Image(box => box, b.Comparer), (a, b) => a.Partition(box => b.Contains(box)),
        (a, b) => a.CompareTo(b),
        (a, b) => ListSet.UnionAll([a, b]),
        (a, b) => b.Fold(a.ToBuilder(), (builder, box) => Toggle(builder, box)).ToImmutable(),
        (a, b) => a.AllSets(3).RankOf(b), (a, b) => a.PowerSet(SubsetOrder.BySize).Contains(b),
    ];

    private Func<Box, Box, int> _compare;

    [Theory]
    [InlineData(3, 3)]
    [InlineData(40, 50)]
    [InlineData(3, 200)]
    [InlineData(200, 3)]
    public void NoComparerBreaksBoundsChangesASetOrLeaksIntoThePool(int n, int m)
    {
        var random = new Random(n);
        var comparer = Comparer<Box>.Create((x, y) => _compare(x, y));
        _compare = (x, y) => x.Value - y.Value;
        ListSet<Box> a = Probe.Range(n).Image(i => new Box(2 * i), comparer);
        ListSet<Box> b = Probe.Range(m).Image(i => new Box(3 * i), comparer);
        Box[] before = [.. a, .. b];
        Func<Box, Box, int>[] hostile =
        [
            (_, _) => random.Next(-1, 2), (_, _) => int.MinValue, (_, _) => 1, (_, _) => 0,
            (x, y) => random.Next(30) == 0 ? throw new TimeoutException() : x.Value - y.Value,
        ];

        var cases = Combinatorics.CrossProduct(hostile, Operations, Enumerable.Range(0, 5));
        foreach ((Func<Box, Box, int> compare, var operation, _) in cases)
        {
            _compare = compare;
            Exception thrown = Record.Exception(() => operation(a, b));
            Assert.True(thrown is null or TimeoutException, thrown?.ToString());
            Assert.True(before.SequenceEqual([.. a, .. b]));
            AssertPoolIsClean();
        }
    }

    private static ListSet<Box>.Builder Toggle(ListSet<Box>.Builder builder, Box box)
    {
        _ = builder.Remove(box) || builder.Add(box);
        return builder;
    }

    // Box is private to this class, so whatever is in its pool was put there by the operation.
    private static void AssertPoolIsClean()
    {
        for (int length = 16; length <= 512; length *= 2)
        {
            Box[][] buffers = [ArrayPool<Box>.Shared.Rent(length), ArrayPool<Box>.Shared.Rent(length)];
            Assert.True(buffers.All(buffer => buffer.All(box => box is null)));
            Array.ForEach(buffers, buffer => ArrayPool<Box>.Shared.Return(buffer));
        }
    }

    private sealed record Box(int Value);
}
