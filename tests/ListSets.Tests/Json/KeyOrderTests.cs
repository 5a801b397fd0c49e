namespace ListSets.Tests;

public class KeyOrderTests
{
    [Fact]
    public void OnlyARequestedEnumerationIsSorted()
    {
        PartialFunction<int, int> map = Probe.Range(100).ToPartialFunction(key => key);
        map.RequestKeyOrder();
        Assert.Equal(Probe.Range(100).ToArray(), map.Select(pair => pair.Key).ToArray());
        Assert.Equal(map.Keys.ToArray(), map.Select(pair => pair.Key).ToArray());
    }
}
