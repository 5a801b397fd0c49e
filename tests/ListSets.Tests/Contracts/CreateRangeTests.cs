namespace ListSets.Tests;

/// <summary>Against the collections whose name for it this is.</summary>
public class CreateRangeTests
{
    private static readonly StringComparer IgnoringCase = StringComparer.OrdinalIgnoreCase;

    [Fact]
    public void ASetIsMadeAsImmutableSortedSetMakesIt()
    {
        Assert.Equal(ImmutableSortedSet.CreateRange([3, 1, 3]).ToArray(), ListSet.CreateRange([3, 1, 3]).ToArray());
        Assert.Equal("{a, B}", ListSet.CreateRange(IgnoringCase, ["B", "a", "b"]).ToString());
    }

    [Fact]
    public void AMapRefusesAKeyWithTwoValuesAsImmutableDictionaryDoes()
    {
        KeyValuePair<string, int>[] pairs = [new("a", 1), new("a", 1), new("A", 2)];
        Assert.Equal("{A -> 2, a -> 1}", PartialFunction.CreateRange(pairs).ToString());
        Assert.Throws<ArgumentException>(() => ImmutableDictionary.CreateRange(IgnoringCase, pairs));
        Probe.Refuses<ArgumentException>(
            "items", "two different", () => PartialFunction.CreateRange(IgnoringCase, pairs));
    }
}
