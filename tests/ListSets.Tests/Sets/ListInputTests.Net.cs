namespace ListSets.Tests;

// Only .NET lets a list be read as a span.
public class ListInputTests
{
    [Fact]
    public void AListIsNotCopiedBeforeItIsSorted()
    {
        List<int> list = [.. Enumerable.Range(0, 10_000).Reverse()];
        Assert.InRange(Probe.AllocatedBy(() => list.ToListSet()), 4 * list.Count, (4 * list.Count) + 72);
    }
}
