namespace ListSets.Tests;

public class ScratchTests
{
    [Theory]
    [InlineData(1 << 20, 0)]
    [InlineData((1 << 20) + 1, (8 << 20) + 8)]
    public void OnlySmallBuffersArePooledAndLargeOnesAreExact(int longs, int bytes) =>
        Assert.InRange(Probe.AllocatedBy(() => new Scratch<long>(longs).Dispose()), bytes, bytes + 100);
}
