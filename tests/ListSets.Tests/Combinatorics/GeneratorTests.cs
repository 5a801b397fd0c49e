using static ListSets.Combinatorics;

namespace ListSets.Tests;

public class GeneratorTests
{
    private static readonly ListSet<int> Three = [1, 2, 3];

    [Theory]
    [InlineData(SubsetOrder.Binary, " 1 2 12 3 13 23 123")]
    [InlineData(SubsetOrder.Lexicographic, " 1 12 123 13 2 23 3")]
    [InlineData(SubsetOrder.BySize, " 1 2 3 12 13 23 123")]
    [InlineData(SubsetOrder.Gray, " 1 12 2 23 123 13 3")]
    [InlineData(SubsetOrder.IncludeFirst, "123 12 13 1 23 2 3 ")]
    public void PowerSetOrders(SubsetOrder order, string rows) => Assert.Equal(rows, Show(Three.PowerSet(order)));

    [Fact]
    public void TheDocumentedRows()
    {
        Assert.Equal("12 13 23", Show(Three.AllSets(2).ToList()));
        Assert.Equal(
            "123 12/3 13/2 1/23 1/2/3",
            string.Join(' ', Three.Partitions().Select(row => Show(row).Replace(' ', '/'))));
        Assert.Equal("ab ac bc", Show(Combinations("abc", 2)));
        Assert.Equal("aa ab ac bb bc cc", Show(CombinationsWithRepetition("abc", 2)));
        Assert.Equal("abc acb bac bca cab cba", Show(Permutations("abc")));
        Assert.Equal("ab ac ba bc ca cb", Show(Permutations("abc", 2)));
        Assert.Equal("bba bab abb", Show(DistinctPermutations("bab")));
        Assert.Equal("bb ba ab", Show(DistinctPermutations("bab", 2)));
        Assert.Equal("bb ba", Show(DistinctCombinations("bab", 2)));
        Assert.Equal("bca cab", Show(Derangements("abc")));
        Assert.Equal("aa ab ba bb", Show(CartesianPower("ab", 2)));
        Assert.Equal("a1 a2 b1 b2", Show(CrossProduct("ab", [1, 2], (x, y) => $"{x}{y}")));
        Assert.Equal("aa ab ac bb bc cc", Show(SymmetricProduct("abc", (x, y) => $"{x}{y}")));
    }

    [Fact]
    public void DistinctPermutationsKeepEveryItem()
    {
        var family = DistinctPermutations(["b", "a", "B"], StringComparer.OrdinalIgnoreCase);
        Assert.Equal("bBa baB abB", Show(family));
        Assert.Equal(1, family.RankOf(["B", "A", "b"]));

        Assert.Equal("bB ba", Show(DistinctCombinations(["b", "a", "B", "b"], 2, StringComparer.OrdinalIgnoreCase)));
        Assert.Equal("bB ba ab", Show(DistinctPermutations(["b", "a", "B"], 2, StringComparer.OrdinalIgnoreCase)));

        var teams = DistinctPermutations(["a", "b", "A", "B", "c", "C"], StringComparer.OrdinalIgnoreCase);
        Assert.Equal(Show(Enumerable.Range(0, 90).Select(rank => teams[rank])), Show(teams));
    }

    [Fact]
    public void NullIsAnItemLikeAnyOther()
    {
        string[] items = [null, "a"];
        Assert.Equal([(null, "b"), ("a", "b")], CrossProduct(items, ["b"]).ToArray());
        Assert.Equal(1, Permutations(items).RankOf(["a", null]));
        Assert.Equal(2, DistinctPermutations([null, "a", null]).RankOf(["a", null, null]));
    }

    [Fact]
    public void ARowWithAnotherComparerIsNotEqual()
    {
        ListSet<string> set = ListSet.Create(StringComparer.OrdinalIgnoreCase, "a");
        Assert.Equal((-1, 1), (set.PowerSet().RankOf(["a"]), set.PowerSet().RankOf(set.Clear().Add("A"))));
        Assert.Equal((false, true), (set.Partitions().Contains([["a"]]), set.Partitions().Contains([set])));
    }

    [Fact]
    public void FilterManyTakesEachAnswerAsABranch()
    {
        Assert.Equal(Show(Three.PowerSet(SubsetOrder.IncludeFirst)), Show(FilterMany(Three, _ => [true, false])));
        Assert.Equal("13 13 123", Show(FilterMany(Three, x => x == 2 ? [false, false, true] : [true])));
        Assert.Empty(FilterMany(Three, x => x == 3 ? [] : [true, false]));
        Assert.Empty(Assert.Single(FilterMany("", _ => [])));
        Assert.Equal(100_000, FilterMany(Probe.Range(100_000), _ => [true, false]).First().Length);
        Probe.Refuses<InvalidOperationException>(
            null, "predicate function returned null", () => FilterMany(Three, _ => null).First());
    }

    [Fact]
    public void FilterManyClosesItsAnswersWhenAbandoned()
    {
        OneShot<bool>[] answers = [new([true, false]), new([true, false])];
        Assert.Equal([0, 1], FilterMany([0, 1], i => answers[i]).First().ToArray());
        Assert.All(answers, answer => Assert.Equal(1, answer.Disposed));
    }

    [Fact]
    public void ListsAreCopiedAtTheCallEvenFromAReusedBuffer()
    {
        int[] buffer = [0];
        var family = CrossProduct(Three.Select(i =>
        {
            buffer[0] = i;
            return buffer;
        }));
        buffer[0] = 9;
        Assert.Equal("123", Show(family));
    }

    [Fact]
    public void BadArgumentsAreRefusedAtTheCall()
    {
        Assert.All(
            new Func<object>[]
            {
                () => Three.AllSets(-1), () => Combinations("a", -1), () => CombinationsWithRepetition("a", -1),
                () => Permutations("a", -1), () => CartesianPower("a", -1),
            },
            call => Probe.Refuses<ArgumentOutOfRangeException>("size", "0 or more", call));
        Probe.Refuses<ArgumentOutOfRangeException>("size", "0 or more", () => DistinctCombinations("aa", -1));
        Probe.Refuses<ArgumentOutOfRangeException>("size", "0 or more", () => DistinctPermutations("aa", -1));
        Probe.Refuses<ArgumentOutOfRangeException>("size", "1 or more", () => Three.PartitionsIntoBlocksOf(0));
        Probe.Refuses<ArgumentOutOfRangeException>("minSize", "0 or more", () => Three.AllSets(-1, 2));
        Probe.Refuses<ArgumentOutOfRangeException>("maxSize", "at least the minSize, 2", () => Three.AllSets(2, 1));
        Probe.Refuses<ArgumentOutOfRangeException>("blocks", "0 or more", () => Three.Partitions(-1));
        Probe.Refuses<ArgumentOutOfRangeException>("order", "SubsetOrder", () => Three.PowerSet((SubsetOrder)9));
        Probe.Refuses<ArgumentOutOfRangeException>("size", "1,000,000", () => CartesianPower("a", 1_000_001));
        Probe.Refuses<ArgumentOutOfRangeException>(
            "size", "1,000,000", () => CombinationsWithRepetition("a", int.MaxValue));
        Probe.Refuses<ArgumentNullException>("lists", "index 0", () => CrossProduct<int>([null]));
        Assert.Equal(1_000_000, CartesianPower("a", 1_000_000)[0].Length);
        Assert.All(
            [Combinations("a", int.MaxValue), Permutations("a", int.MaxValue), CartesianPower("", int.MaxValue)],
            Assert.Empty);
        Assert.Equal(8, Three.AllSets(0, int.MaxValue).Count);
    }

    [Fact]
    public void AFamilySaysWhatItIs()
    {
        object[] families =
        [
            Three.PowerSet(), Three.AllNonEmptySubsets(), Three.AllSets(2), Three.AllSets(1, 2), Three.Partitions(),
            Three.Partitions(2),
            Permutations(Three), Combinations(Three, 2), DistinctPermutations(Three),
            CrossProduct(Three, Three).Slice(1, 4),
        ];
        Assert.Equal(
            [
                "PowerSet(Binary) of 3 elements", "AllNonEmptySubsets of 3 elements", "AllSets(2) of 3 elements",
                "AllSets(1, 2) of 3 elements",
                "Partitions of 3 elements", "Partitions(2) of 3 elements", "Permutations of 3 items",
                "Combinations(2) of 3 items",
                "DistinctPermutations of 3 items", "CrossProduct of 2 lists, a slice of 4 rows",
            ],
            families.Select(family => family.ToString()));
    }

    private static string Show(System.Collections.IEnumerable rows) =>
        string.Join(' ', rows.Cast<System.Collections.IEnumerable>().Select(row => string.Concat(row.Cast<object>())));
}
