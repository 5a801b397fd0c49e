namespace ListSets.Tests;

public class RepeatedKeyTests
{
    private static readonly KeyValuePair<string, int>[] Pairs = [new("a", 1), new("b", 2), new("a", 3)];

    [Fact]
    public void ToPartialFunctionRefusesASecondValue()
    {
        Probe.Refuses<ArgumentException>("pairs", "'a'", () => Pairs.ToPartialFunction());
        Probe.Refuses<ArgumentException>("pairs", "'a'", () => new[] { ("a", 1), ("a", 2) }.ToPartialFunction());
        Probe.Refuses<ArgumentException>("keySelector", "'a'", () => Pairs.ToPartialFunction(pair => pair.Key));
        Probe.Refuses<ArgumentException>(
            "keySelector", "'a'", () => Pairs.ToPartialFunction(pair => pair.Key, pair => pair.Value));
        Probe.Refuses<ArgumentException>(
            "pairs", "'A'", () => new[] { ("a", 1), ("A", 2) }.ToPartialFunction(StringComparer.OrdinalIgnoreCase));
    }

    [Fact]
    public void ItTakesTheSameValueAgain() =>
        Assert.Equal("{a -> 0, b -> 0}", Pairs.ToPartialFunction(pair => pair.Key, _ => 0).ToString());

    [Fact]
    public void TheConstructorAndCreateKeepTheFirstValue()
    {
        Assert.Equal("{a -> 1, b -> 2}", new PartialFunction<string, int>(Pairs).ToString());
        Assert.Equal("{a -> 1}", PartialFunction.Create(["a", "a"], [1, 3]).ToString());
    }
}
