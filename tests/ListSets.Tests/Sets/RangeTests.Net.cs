namespace ListSets.Tests;

public class RangeTests
{
    [Fact]
    public void ARangeIsASetUnderTheSameComparer()
    {
        ListSet<string> set = ListSet.Create(StringComparer.OrdinalIgnoreCase, "a", "B", "c");
        Assert.Equal("{B, c} {B} {} {}", $"{set[1..]} {set[1..^1]} {set[3..]} {set[..0]}");
        Assert.True(set is ["a", .. var rest] && rest.Contains("b"));
        Assert.Same(set, set[..]);
        Assert.All(
            new[] { 2..1, ..4, ^4.. },
            range => Probe.Refuses<ArgumentOutOfRangeException>("range", "0..3", () => set[range]));
    }

    [Fact]
    public void TheRestOfALargeSetIsNotCopied()
    {
        ListSet<int> set = Probe.Range(100_000);
        Assert.InRange(Probe.AllocatedBy(() => _ = set[1..^1]), 0, 1000);
        Assert.Equal(Probe.Range(99_997, start: 1), set[1..^2]);
    }
}
