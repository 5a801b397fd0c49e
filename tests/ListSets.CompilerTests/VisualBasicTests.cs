using static VisualBasicValues.Anonymous;

namespace ListSets.CompilerTests;

// Stryker cannot load a test project that refers to one in Visual Basic, so these stand apart from the other orders.
public class VisualBasicTests
{
    [Fact]
    public void AnAnonymousTypeOfKeysIsOrderedByItsFields()
    {
        ListSet<object> set = [Keyed(2, "A"), Keyed(1, "a"), Keyed(1, "B"), Keyed(1, "a")];
        Assert.Equal([Keyed(1, "B"), Keyed(1, "a"), Keyed(2, "A")], set.ToArray());
        Assert.NotEqual(ListSet.Create(set[0]).GetHashCode(), ListSet.Create(set[1]).GetHashCode());
    }

    [Fact]
    public void OneWithAnotherFieldIsRefused() =>
        Assert.Throws<InvalidOperationException>(() => ListSet.Create(PartlyKeyed(1, "a")));
}
