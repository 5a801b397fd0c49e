namespace ListSets.Tests;

public class ListOpsTests
{
    private static readonly IEqualityComparer<char> IgnoreCase =
        EqualityComparer<char>.Create((x, y) => (x | 32) == (y | 32), c => c | 32);

    [Theory]
    [InlineData("123", "1245", "12/3/45")]
    [InlineData("ab", "AB", "ab//")]
    [InlineData("abc", "a", "a/bc/")]
    [InlineData("", "a", "//a")]
    public void LongestCommonPrefix(string first, string second, string expected)
    {
        var result = ListOps.LongestCommonPrefix(first, second, IgnoreCase);
        Assert.Equal(expected, Show(result.Prefix, result.FirstRest, result.SecondRest));
    }

    [Theory]
    [InlineData("123", "1", "23", null)]
    [InlineData("123", "3", null, "12")]
    [InlineData("aba", "A", "ba", "ab")]
    [InlineData("ab", "ab", "", "")]
    [InlineData("ab", "", "ab", "ab")]
    [InlineData("a", "aa", null, null)]
    public void Stripping(string items, string affix, string afterPrefix, string beforeSuffix)
    {
        Assert.Equal(
            (afterPrefix is not null, afterPrefix ?? ""),
            (ListOps.TryStripPrefix(items, affix, out var rest, IgnoreCase), Show(rest)));
        Assert.Equal(
            (beforeSuffix is not null, beforeSuffix ?? ""),
            (ListOps.TryStripSuffix(items, affix, out rest, IgnoreCase), Show(rest)));
    }

    [Theory]
    [InlineData("12", "3243", "4312/43")]
    [InlineData("aa", "AbB", "Baa/B")]
    public void Merge(string first, string second, string expected)
    {
        var result = ListOps.Merge(first, second, IgnoreCase);
        Assert.Equal(expected, Show(result.Merged, result.Added));
    }

    [Fact]
    public void AllDistinctStopsAtTheFirstRepeat()
    {
        Assert.Equal(
            (false, true, false),
            (ListOps.AllDistinct([1, 2, 1]), ListOps.AllDistinct("aA"), ListOps.AllDistinct("aA", IgnoreCase)));
        Assert.False(ListOps.AllDistinct(Enumerable.InfiniteSequence(0, 1).Select(i => i % 5)));
        Assert.False(ListOps.TryStripPrefix("a", "A", out _));
    }

    [Fact]
    public void InsertEverywhere()
    {
        Assert.Equal("129/192/912", Show([.. ListOps.InsertEverywhere("12", '9')]));
        Assert.Equal(1_000_001, ListOps.InsertEverywhere(new int[1_000_000], 9).First().Length);
    }

    [Fact]
    public void FlattenPairsTakesEachCommonKindOfList()
    {
        (char[], char[])[] arrays = [(['1'], ['a']), (['2', '3'], ['b'])];
        (ImmutableArray<char> First, ImmutableArray<char> Second)[] results =
        [
            ListOps.FlattenPairs<char, char>([(['1'], ['a']), (['2', '3'], ['b'])]),
            ListOps.FlattenPairs(arrays),
            ListOps.FlattenPairs(arrays.Select(pair => (pair.Item1.ToList(), pair.Item2.ToList()))),
            ListOps.FlattenPairs(arrays.Select(pair => (pair.Item1.ToImmutableArray(), pair.Item2.ToImmutableArray()))),
        ];
        Assert.All(results, result => Assert.Equal("123/ab", Show(result.First, result.Second)));
        Probe.Refuses<ArgumentNullException>("pairs", "null list", () => ListOps.FlattenPairs<int, int>([([1], null)]));
        Probe.Refuses<ArgumentNullException>("pairs", "null list", () => ListOps.FlattenPairs<int, int>([(null, [1])]));
    }

    [Fact]
    public void ShortLexPutsShorterListsFirst()
    {
        string[][] ascending = [null, [], ["b"], ["B", "z"], ["a", "a"], ["a", "b"]];
        foreach ((int i, int j) in Combinatorics.CrossProduct(Probe.Range(6), Probe.Range(6)))
            Assert.Equal(i.CompareTo(j), ListOps.ShortLex<string>().Compare(ascending[i], ascending[j]?.ToList()));
        Assert.Equal(0, ListOps.ShortLex<string>(StringComparer.OrdinalIgnoreCase).Compare(["a"], ["A"]));
        Assert.Equal(ListOps.ShortLex<int>(), ListOps.ShortLex<int>());
    }

    [Fact]
    public void NoHelperIsQuadratic()
    {
        long calls = 0;
        var counting = EqualityComparer<int>.Create((x, y) => ++calls > 0 && x == y, i => i);
        ListSet<int> items = Probe.Range(10_000);
        Assert.Empty(ListOps.Merge(items, items, counting).Added);
        Assert.True(ListOps.AllDistinct(items, counting));
        Assert.Equal(10_000, Relations.SymmetricCore(items.Select(i => (i, i ^ 1)), counting).Length);
        Assert.InRange(calls, 10_000, 40_000);
    }

    private static string Show(params ImmutableArray<char>[] lists) =>
        string.Join('/', lists.Select(list => string.Concat(list)));
}
