using static ListSets.Combinatorics;

namespace ListSets.Tests;

/// <summary>LINQ's set methods, called on a family of lists, compare the rows by content.</summary>
public class RowLinqTests
{
    [Fact]
    public void TheSetMethodsFindEqualRows()
    {
        Assert.Equal("aab aba baa", Words(Permutations("aab").Distinct()));
        Assert.Equal("abc acb bac cba", Words(Permutations("abc").Except(Derangements("abc"))));
        Assert.Equal("bca cab", Words(Permutations("abc").Intersect(Derangements("abc"))));
        Assert.Equal("ab ba aa bb", Words(Permutations("ab").Union(CartesianPower("ab", 2))));
        Assert.Equal("ba", Words(Permutations("ab").Except([['a', 'b']])));
    }

    [Fact]
    public void SequencesAreEqualByContentAndOrder()
    {
        Assert.True(Permutations("abc").SequenceEqual(Permutations("abc", 3)));
        Assert.False(Permutations("abc").SequenceEqual(Permutations("cba")));
        Assert.True(ListSet.Create(1, 2, 3).Partitions().SequenceEqual(ListSet.Create(1, 2, 3).Partitions()));
    }

    [Fact]
    public void AHashSetGoesOnComparingByContent()
    {
        HashSet<ImmutableArray<char>> rows = Permutations("aab").ToHashSet();
        Assert.Equal(3, rows.Count);
        Assert.False(rows.Add(['b', 'a', 'a']));
    }

    [Fact]
    public void AHugeFamilyIsReadLazilyOrRefusedAtTheCall()
    {
        var huge = CartesianPower("ab", 40);
        Assert.Equal(3, huge.Distinct().Union(huge, RowComparer<char>()).Take(3).Count());
        Assert.Equal(huge[1].ToArray(), huge.Except([huge[0]]).First());
        Func<object>[] calls = [() => huge.ToHashSet(), () => huge.Except(huge), () => huge.Intersect(huge)];
        Assert.All(calls, call => Probe.Refuses<InvalidOperationException>(null, "more rows than an array", call));
    }

    private static string Words(IEnumerable<ImmutableArray<char>> rows) =>
        string.Join(' ', rows.Select(row => string.Concat(row)));
}
