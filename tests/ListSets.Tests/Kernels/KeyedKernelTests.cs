using Consumer;

namespace ListSets.Tests;

public class KeyedKernelTests
{
    [Property(MaxTest = 6)]
    public void EveryKeyedOrderAgreesWithItsComparer(int seed) => KeyTable.Run(new Agreement(new Random(seed)));

    [Property(MaxTest = 6)]
    public void SoDoRecords(int seed)
    {
        var check = new Agreement(new Random(seed));
        check.Check(random => random.Next(50) == 0 ? null : new Point(random.Next(-9, 9), random.Next()));
        check.Check(random => random.Next(50) == 0 ? new Apex(0, 0) : new Point(random.Next(-9, 9), random.Next()));
        check.Check(random => new Cell<int>(random.Next(-9, 9), random.Next(int.MinValue, int.MaxValue)));
        check.Check(random => new Cell<long>(random.Next(-9, 9), random.Next(-99, 99)));
        check.Check(random => new Cell<float>(random.Next(-2, 2) / 0f, random.Next(-99, 99) * 0.5f));
        check.Check(random => random.Next(9) == 0 ? null : (Cell<short>?)new Cell<short>((short)random.Next(), -1));
        check.Check(random => Chain(random, random.Next(1, 12)));
        check.Check(random => new { Small = (byte)random.Next(3), Inner = new Apex(random.Next(3), random.Next(3)) });

        static Link Chain(Random random, int length) =>
            length == 0 ? null : new((sbyte)random.Next(-1, 1), Chain(random, length - 1));
    }

    [Fact]
    public void AnInputThatIsSortedInPartsKeepsTheFirstCopy()
    {
        double[] items = [-0.0, .. Enumerable.Range(0, 1 << 20).Select(i => (double)(i % 1000)), -1];
        ListSet<double> set = items.ToListSet();
        Assert.Equal((1001, -1, true), (set.Count, set.Min, double.IsNegative(set[1])));
    }

    private sealed class Agreement(Random random) : IKeyCheck
    {
        public void Check<T>(Func<Random, T> draw, IComparer<T> comparer = null) => Assert.All(
            [random.Next(2, 48), random.Next(49, 200), random.Next(200, 2000)],
            length => Assert.True(KeyTable.Agrees(draw, comparer, random, length), $"{length} of {typeof(T)}"));
    }

    private readonly record struct Cell<T>(T Row, T Column);

    private record Point(int X, int Y);

    private sealed record Apex(int X, int Y) : Point(X, Y);

    private sealed record Link(sbyte Value, Link Next);
}
