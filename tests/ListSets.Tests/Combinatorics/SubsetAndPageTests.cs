using System.Numerics;
using static ListSets.Combinatorics;

namespace ListSets.Tests;

public class SubsetAndPageTests
{
    [Fact]
    public void EqualAmountsStayApart()
    {
        int[] invoices = [40, 25, 40, 15, 25, 60, 35, 20];
        Assert.Equal(8, Subsets(invoices).Count(row => row.Sum() == 80));
        Assert.Equal(["", "b", "bb", "bba", "ba", "a"], DistinctSubsets("bab").Select(row => string.Concat(row)));
    }

    [Fact]
    public void ItemsNeedNoOrderAndMayBeEqualByAComparer()
    {
        Assert.Equal(4, Subsets([new Uri("urn:a"), null]).Count);
        var words = DistinctSubsets(["a", null, "A"], StringComparer.OrdinalIgnoreCase);
        Assert.Equal((6, 3), ((int)words.Count, (int)words.RankOf(["A", "A", null])));
        Assert.Equal(["a", "A"], words[2].ToArray());
    }

    [Fact]
    public void ManyDistinctSubsetsAreRankedWithoutAWalk()
    {
        var family = DistinctSubsets(Enumerable.Range(0, 3000).Select(i => i % 1000));
        Assert.Equal(BigInteger.Pow(4, 1000), family.Count);
        BigInteger rank = family.Count / 7;
        Assert.Equal([rank, rank + 1], family.Slice(rank, 2).Select(family.RankOf));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void AMinimumAboveTheCountGivesNoRowsWhateverTheMaximum(int count)
    {
        ListSet<int> set = Probe.Range(count);
        Assert.Empty(set.AllSubsets(2, count));
        Assert.Empty(set.AllSets(2, count));
        Assert.Empty(Subsets(set, 2, count - 1));
        Probe.Refuses<ArgumentOutOfRangeException>("maxSize", "at least", () => Subsets("abc", 2, 1));
    }

    [Fact]
    public void AWideRangeOfSizesIsIndexedWithoutSummingThem()
    {
        ListSet<int> set = Probe.Range(100_000);
        Assert.InRange(Probe.AllocatedBy(() => Assert.Equal([0, 1], set.AllSubsets(1, set.Count)[1])), 1, 2_000_000);
    }

    [Fact]
    public void AFarPageDoesNotOverflow()
    {
        var product = CrossProduct([Probe.Range(12), Probe.Range(1000), Probe.Range(1000), Probe.Range(1000)]);
        SpanFamily<int, ImmutableArray<int>> page = product.Page(50_000_000, 50);
        Assert.Equal((50, 2_500_000_000), (page.Count, product.RankOf(page.First())));
        Assert.Equal([2, 500, 0, 10], page.Page(1, 10).First().ToArray());
        Assert.Empty(product.Page(BigInteger.Pow(10, 30), int.MaxValue));
    }

    [Fact]
    public void AnEarlyPageDoesNotCountAndABadOneIsRefused()
    {
        var orders = Permutations(Probe.Range(5000));
        Assert.Equal((20, false), (orders.Page(0, 20).Count(_ => true), orders.Window.Scheme.IsCounted));
        Probe.Refuses<ArgumentOutOfRangeException>("index", "0 or more", () => orders.Page(-1, 1));
        Probe.Refuses<ArgumentOutOfRangeException>("size", "1 or more", () => orders.Page(0, 0));
    }

    [Fact]
    public void AHugeFamilyIsRefusedAsAnArgument()
    {
        var huge = Probe.Range(40).AllNonEmptySubsets();
        Func<object>[] calls =
        [
            () => huge.ToListSet(), () => CrossProduct(huge, "ab"), () => CrossProduct(huge), () => CrossProduct([huge]),
            () => Combinations(huge, 2), () => DistinctSubsets(huge), () => ListSet<ListSet<int>>.Empty | huge,
            () => ListSet.UnionAll(huge), () => ListSet.UnionAll([huge]), () => ListSet.IntersectAll(huge),
        ];
        Assert.All(calls, call => Probe.Refuses<InvalidOperationException>(null, "more rows than an array", call));
    }

    [Property(MaxTest = 10)]
    public void AGroupingOfRepeatedValuesIsFoundWithoutTryingEveryPosition(int seed)
    {
        var random = new Random(seed);
        char[] items = [.. new string('a', 14), .. new string('b', 14)];
        random.Shuffle(items);
        var groupings = Groupings(items, 4);
        Assert.True(groupings.Contains(groupings.Sample(1, random).Single()));

        // The last item must end some group, and here every group ends with the other value.
        (char last, char other) = items[^1] == 'a' ? ('a', 'b') : ('b', 'a');
        Assert.False(groupings.Contains([.. Probe.Range(28).Select(slot => slot % 2 == 0 ? last : other)]));
    }

    [Fact]
    public void ALongGroupingWithAFewRepeatsIsSearchedInLinearSpace()
    {
        int[] names = [.. Enumerable.Range(0, 30_000)];
        names[1] = names[0];
        var groupings = Groupings(names, 2);
        ImmutableArray<int> lastPairSwapped = [.. names[..^2], names[^1], names[^2]];
        Assert.InRange(Probe.AllocatedBy(() => Assert.False(groupings.Contains(lastPairSwapped))), 0, 10_000_000);
        Assert.True(groupings.Contains([.. names]));
    }
}
