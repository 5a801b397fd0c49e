namespace ListSets.Tests;

public class EqualityTests
{
    [Fact]
    public void SetsOrderLexicographically()
    {
        Laws.Ascending<ListSet<int>>([null], [[]], [[1], [1, 1]], [[1, 2], [2, 1]], [[2]]);
        Laws.Ascending<ListSet<ListSet<string>>>([[[]]], [[["a"]], [["a"]]]);
        Probe.Refuses<ArgumentException>(
            "obj", "ListSet<Int32>", () => ((IComparable)ListSet<int>.Empty).CompareTo("text"));
        Assert.Equal(1, ((IComparable)ListSet<int>.Empty).CompareTo(null));
    }

    [Fact]
    public void OperatorsAcceptNull()
    {
        ListSet<int> none = null, some = [1];
        Assert.Equal((true, false, false, true), (none == null, none == some, some == none, some != none));
    }

    [Fact]
    public void EqualSetsHashAlikeUnderAnyComparer()
    {
        var byLength = Comparer<string>.Create((x, y) => x.Length - y.Length);
        StringComparer ignoreCase = StringComparer.OrdinalIgnoreCase;
        Laws.Equality(
            [ListSet.Create(byLength, "a"), ListSet.Create(byLength, "b")],
            [ListSet.Create(ignoreCase, "a", null), ListSet.Create(ignoreCase, "A", null)],
            [
                ListSet.Create(StringComparer.FromComparison(StringComparison.CurrentCulture), "a"),
                ListSet.Create(StringComparer.CurrentCulture, "a"),
            ],
            [["a"]]);
        Assert.NotEqual(ListSet.Create(ignoreCase, "a").GetHashCode(), ListSet.Create(ignoreCase, "b").GetHashCode());
    }

    [Fact]
    public void SetsWithDifferentComparersStayApartInASetOfSets()
    {
        ListSet<string> plain = ["b"];
        ListSet<string> loose = ListSet.Create(StringComparer.OrdinalIgnoreCase, "b");
        ListSet<string> cultural = ListSet.Create(StringComparer.InvariantCulture, "b");
        Assert.All(
            Combinatorics.Permutations([plain, loose, cultural]),
            row => Assert.Equal((3, plain), (row.ToListSet().Count, row.ToListSet().Min)));
        Probe.Refuses<ArgumentException>(
            "other",
            "WithComparer",
            () => ListSet.Create(new Faceless(), 1).CompareTo(ListSet.Create(new Faceless(), 1)));
    }

    [Fact]
    public void TheSubsetsOfSixteenHardlyCollide() =>
        Assert.InRange(
            Probe.Range(16, start: 1).PowerSet().Select(set => set.GetHashCode()).Distinct().Count(), 65_530, 65_536);

    private sealed class Faceless : IComparer<int>
    {
        public int Compare(int x, int y) => x.CompareTo(y);

        public override int GetHashCode() => 0;
    }
}
