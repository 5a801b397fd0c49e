using Xunit.Sdk;

namespace ListSets.ApplicationTests;

public class XunitTests
{
    [Fact]
    public void ADictionaryAndAMapAreComparedInOrder()
    {
        PartialFunction<string, int> map = [new("a", 1), new("b", 2)];
        Dictionary<string, int> dictionary = map.Reverse().ToDictionary();
        Assert.Throws<EqualException>(() => Assert.Equal(dictionary, map));
        Assert.Equal(dictionary, map.ToDictionary());
    }

    [Fact]
    public void AHashSetAndASetAreComparedInOrder()
    {
        ListSet<int> set = [1, 2];
        HashSet<int> hashSet = [2, 1];
        Assert.Throws<EqualException>(() => Assert.Equal(hashSet, set));
        Assert.Equal(hashSet, set.ToHashSet());
    }

    [Fact]
    public void ALiteralBesideASetBecomesASetUnderTheDefaultOrder()
    {
        var set = ListSet.Create(StringComparer.OrdinalIgnoreCase, "a", "b");
        Assert.Throws<EqualException>(() => Assert.Equal(["a", "b"], set));
        Assert.Equal(["a", "b"], set.ToList());
    }
}
