namespace ListSets.Tests;

public class DisplayTests
{
    [Fact]
    public void TextIsCultureInvariantAtAnyDepth() => Probe.UnderCulture("de-DE", () =>
    {
        Assert.Equal("{-1.5, 2}", ListSet.Create(2, -1.5).ToString());
        Assert.Equal("{(1.5, {2.5})}", ListSet.Create((1.5, ListSet.Create(2.5))).ToString());
        Assert.Equal("{{}, {1}, {1, 2}, {2}}", ListSet.Create(1, 2).PowerSet().ToListSet().ToString());
        Assert.Equal("{null, [], [0.5, 1]}", ((ListSet<ImmutableArray<double>>)[[0.5, 1], [], default]).ToString());
        Assert.Equal("de-DE", System.Globalization.CultureInfo.CurrentCulture.Name);
    });

    [Fact]
    public void TextStaysShort()
    {
        ListSet<int> huge = Probe.Range(100_000);
        Assert.Matches(@"^\{0, 1, 2, [\d, ]{150,200}\.\.\. \(100000 in all\)\}$", huge.ToString());
        Assert.Equal($"{{{huge}, ... (2 in all)}}", ListSet.Create(huge, huge.Remove(0)).ToString());
        Assert.Equal($"{{{new string('x', 200)}...}}", ListSet.Create(new string('x', 100_000)).ToString());
        Assert.Equal($"{{{new string('x', 200)}}}", ListSet.Create(new string('x', 200)).ToString());
    }

    [Fact]
    public void TheWorkIsBoundedByTheText()
    {
        ListSet<object> shared = Enumerable.Range(0, 40).Aggregate(
            ListSet<object>.Empty, (set, _) => [ListSet.Create<object>(set, 0), ListSet.Create<object>(set, 1)]);
        Assert.InRange(shared.ToString().Length, 200, 2000);
    }

    [Fact]
    public void ANullFromToStringShowsAsNothing() =>
        Assert.Equal("{0 -> }", PartialFunction.Point(0, new Nameless()).ToString());

    [Fact]
    public void TheDebuggerShowsTheElements() =>
        Assert.Equal([1, 2], new ElementsView<int>(ListSet.Create(2, 1)).Elements);

    private sealed class Nameless
    {
        public override string ToString() => null;
    }
}
