namespace ListSets.Tests;

public class FSharpHashTests
{
    [Fact]
    public void SetsOfDifferentValuesHardlyCollide()
    {
        Spread(FSharpValues.point);
        Spread(i => FSharpValues.cell(i, 0));
        Spread(FSharpValues.formula);
        Spread(FSharpValues.option);
        Spread(FSharpValues.list);
        Spread(i => FSharpValues.setOf([0, i]));
        Spread(i => FSharpValues.mapOf([i]));
        Spread(i => FSharpValues.queued(i, ""));
        Spread<object>(FSharpValues.formula);
        Spread(i => (0, FSharpValues.point(i)));

        static void Spread<T>(Func<int, T> make) => Assert.InRange(
            Probe.Range(1000).DistinctBy(i => ListSet<T>.Empty.Add(make(i)).GetHashCode()).Count(), 998, 1000);
    }

    [Fact]
    public void ValuesThatCompareAsEqualHashAlike()
    {
        Alike(FSharpValues.queued(1, "a"), FSharpValues.queued(1, "b"));
        Alike(FSharpValues.cell(1, 0.0), FSharpValues.cell(1, -0.0));
        Alike(FSharpValues.cell(1, double.NaN), FSharpValues.cell(1, -double.NaN));
        Alike(FSharpValues.setOf(Probe.Range(20)), FSharpValues.setOf(Enumerable.Reverse(Probe.Range(20))));
        Alike(FSharpValues.mapOf(Probe.Range(20)), FSharpValues.mapOf(Enumerable.Reverse(Probe.Range(20))));

        static void Alike<T>(T x, T y) => Laws.Equality([ListSet<T>.Empty.Add(x), ListSet<T>.Empty.Add(y)]);
    }

    [Fact]
    public void ALongChainHashesOnASmallStack() =>
        Assert.Null(Probe.OnSmallStack(() => _ = ListSet.Create(FSharpValues.negations(100_000)).GetHashCode()));
}
