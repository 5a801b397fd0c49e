namespace ListSets.Tests;

public class MapBuilderTests
{
    private static readonly StringComparer IgnoreCase = StringComparer.OrdinalIgnoreCase;
    private static readonly PartialFunction<string, int> Start = PartialFunction.Create(["a", "b"], [1, 2], IgnoreCase);

    [Fact]
    public void IsADictionary()
    {
        PartialFunction<string, int>.Builder builder = PartialFunction.CreateBuilder<string, int>(IgnoreCase);
        builder.Add("a", 1);
        builder.Add(new("A", 1));
        builder.AddRange([new("b", 2), new("c", 3), new("d", 4)]);
        builder.RemoveRange(["C", "x"]);
        Assert.Equal(
            (false, true),
            (
                builder.Remove(new KeyValuePair<string, int>("d", 0)),
                builder.Remove(new KeyValuePair<string, int>("D", 4))));
        Assert.True(Start == builder.ToPartialFunction() && builder.Comparer == IgnoreCase);
        Assert.Equal(
            (1, 0, true, false),
            (builder["A"], builder.GetValueOrDefault("x"), builder.ContainsKey("B"), builder.ContainsKey("x")));
        Probe.Refuses<KeyNotFoundException>(null, "'x'", () => builder["x"]);

        IDictionary<string, int> dictionary = builder;
        Assert.Equal(Start.ToArray(), dictionary.ToArray());
        Assert.Equal(Start.Keys, dictionary.Keys.ToArray());
        Assert.Equal(Start.Values, dictionary.Values);
        Assert.Equal(builder.Keys, dictionary.Keys.Where(_ => true));

        ICollection<string> keys = dictionary.Keys;
        Assert.Equal((false, true, true), (dictionary.IsReadOnly, keys.IsReadOnly, keys.Contains("A")));
        Assert.Throws<ArgumentException>("array", () => dictionary.CopyTo(new KeyValuePair<string, int>[2], 1));
        Assert.All(
            new Action[] { () => dictionary.Keys.Add("x"), () => dictionary.Keys.Remove("a"), dictionary.Keys.Clear },
            change => Assert.Contains("builder", Assert.Throws<NotSupportedException>(change).Message));

        builder.Clear();
        Assert.True(Start.Clear() == builder.ToImmutable());
    }

    [Fact]
    public void AFailureOrAnIdleChangeLeavesTheSameFunction()
    {
        PartialFunction<string, int>.Builder builder = Start.ToBuilder();
        Assert.Throws<ArgumentException>("key", () => builder.Add("A", 9));
        Assert.Throws<ArgumentException>("pairs", () => builder.AddRange([new("c", 3), new("A", 9)]));
        Assert.Throws<ArgumentNullException>("keys", () => builder.RemoveRange(["a", null]));
        builder["A"] = 1;
        builder.Remove("x");
        Assert.Same(Start, builder.ToImmutable());
        Assert.Same(Start, builder.ToPartialFunction(IgnoreCase));
    }

    [Fact]
    public void MayChangeWhileItIsWalked()
    {
        PartialFunction<int, int>.Builder builder = PartialFunction.CreateBuilder<int, int>();
        Probe.Range(100).ForEach(key => builder[key] = key);
        foreach ((int key, int value) in builder)
            builder[99 - key] = value;
        Assert.Equal(Probe.Range(100).ToPartialFunction(key => key, key => 99 - key), builder.ToImmutable());
    }

    [Fact]
    public void ChangesItsOwnNodesInPlace()
    {
        PartialFunction<int, int> map = Probe.Range(50_000).ToPartialFunction(key => key);
        PartialFunction<int, int>.Builder builder = map.ToBuilder();
        Assert.InRange(Probe.AllocatedBy(() => map.ToBuilder().ToImmutable()), 1, 100);
        Assert.Equal(0, Probe.AllocatedBy(() => builder[7]++));
        Assert.Equal((7, 10), (map[7], builder[7]));
    }
}
