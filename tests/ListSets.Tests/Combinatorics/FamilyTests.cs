using System.Numerics;
using static ListSets.Combinatorics;

namespace ListSets.Tests;

public class FamilyTests
{
    private static readonly SpanFamily<char, ImmutableArray<char>> Pairs = Combinations("abc", 2);

    [Fact]
    public void BadArgumentsSayWhatIsAllowed()
    {
        Probe.Refuses<ArgumentOutOfRangeException>("rank", "less than the family's Count, 3, but is 3", () => Pairs[3]);
        Probe.Refuses<ArgumentOutOfRangeException>("rank", "Count, 0, but is 0", () => Combinations("a", 2)[0]);
        Probe.Refuses<ArgumentOutOfRangeException>("rank", "but is about 10^50", () => Pairs[BigInteger.Pow(10, 50)]);
        Probe.Refuses<ArgumentOutOfRangeException>("rank", "but is about -10^50", () => Pairs[-BigInteger.Pow(10, 50)]);
        Probe.Refuses<ArgumentOutOfRangeException>("start", "0 or more", () => Pairs.Slice(-1, 1));
        Probe.Refuses<ArgumentOutOfRangeException>("start", "at most the family's Count, 3", () => Pairs.Slice(4, 0));
        Probe.Refuses<ArgumentOutOfRangeException>("count", "0 or more", () => Pairs.Slice(2, -1));
        Probe.Refuses<ArgumentOutOfRangeException>("count", "with the start at most", () => Pairs.Slice(2, 2));
        Probe.Refuses<ArgumentOutOfRangeException>(
            "count", "at most the family's Count, 3", () => Pairs.Sample(5, new Random(1)));
        Probe.Refuses<ArgumentOutOfRangeException>("count", "0 or more", () => Pairs.Sample(-1, new Random(1)));
        Probe.Refuses<ArgumentOutOfRangeException>("parts", "1 or more", () => Pairs.Split(0));
        Probe.Refuses<ArgumentOutOfRangeException>("index", "less than the count, 2", () => Pairs.Split(2)[2]);
        Probe.Refuses<ArgumentNullException>("row", "default ImmutableArray", () => Pairs.RankOf(default));
        Assert.Equal(0, Pairs.Split(int.MaxValue)[^1].Count);
    }

    [Fact]
    public void SamplesAreUniformInEveryPlaceAndFixedAtTheCall()
    {
        var random = new Random(1);
        var family = CartesianPower("abcd", 1);
        int[] tallies =
        [
            .. Enumerable.Range(0, 6000)
                .CountBy(_ => string.Concat(family.Sample(2, random).Select(row => row[0])))
                .Select(tally => tally.Value),
        ];
        Assert.Equal(12, tallies.Length);
        Assert.All(tallies, tally => Assert.InRange(tally, 420, 580));

        IEnumerable<ListSet<int>> sample = Probe.Range(200).PowerSet().Sample(400, random);
        Assert.Equal(sample.ToArray(), sample.ToArray());
        Assert.All([0, 64, 199], element => Assert.InRange(sample.Count(row => row.Contains(element)), 160, 240));
    }

    [Fact]
    public void ARandomOrderIsLazyAndBeginsAsASampleDoes()
    {
        var family = Probe.Range(200).PowerSet();
        Assert.Equal(family.Sample(5, new Random(1)), family.InRandomOrder(new Random(1)).Take(5));
    }

    [Fact]
    public void LinqsCallsGiveLinqsAnswersWithoutWalking()
    {
        var family = Probe.Range(62).PowerSet();
        Assert.Equal((1L << 62, int.MaxValue), (family.LongCount(), family.Slice(5, int.MaxValue).Count()));
        Assert.Equal(
            [Probe.Range(31), Probe.Range(31)], [family.ElementAt(int.MaxValue), family.Skip(int.MaxValue).First()]);
        Assert.Equal([Probe.Range(62), Probe.Range(62)], [family.Last(), family.LastOrDefault()]);
        Assert.Equal([3, 3, 1, 0, 0], new[] { -1, 0, 2, 3, 4 }.Select(count => Pairs.Skip(count).Count()));

        Probe.Refuses<OverflowException>(null, "Count property", () => family.Slice(0, 1L << 31).Count());
        Probe.Refuses<ArgumentOutOfRangeException>("index", "Count, 3", () => Pairs.ElementAt(3));
        Probe.Refuses<ArgumentOutOfRangeException>("index", "0 or more", () => Pairs.ElementAt(-1));
        Probe.Refuses<ArgumentOutOfRangeException>("index", "", () => Pairs.ElementAt(^4));
        Assert.Equal("bc ab", $"{string.Concat(Pairs.ElementAt(^1))} {string.Concat(Pairs.ElementAt(Index.Start))}");
        Probe.Refuses<InvalidOperationException>(null, "no rows", () => family.Slice(0, 0).Last());
        Assert.Null(family.Slice(0, 0).LastOrDefault());
    }

    [Fact]
    public void TheRowComparerGoesByContent()
    {
        ImmutableArray<string>[] rows = [default, [], [null], ["a"], ["A"], ["a"], ["a", "b"], ["b", "a"], default];
        Assert.Equal(7, rows.Distinct(RowComparer<string>()).Count());
        Assert.Equal(
            6, rows.Distinct(RowComparer(StringComparer.OrdinalIgnoreCase as IEqualityComparer<string>)).Count());
        Assert.False(RowComparer<int>().Equals([1], [1, 2]) || RowComparer<int>().Equals([1, 3], [1, 2]));
        Assert.Equal(720, Permutations("abcdef").DistinctBy(RowComparer<char>().GetHashCode).Count());
    }

    [Fact]
    public void EightQueensHas92SolutionsFarBelowTheFactorial()
    {
        var boards = Permutations(Probe.Range(8));
        (int solutions, int steps) = Queens(boards);
        Assert.Equal(92, solutions);
        Assert.InRange(steps, 92, 40_320 / 8);
        Assert.Equal(92, boards.Split(11).Sum(slice => Queens(slice).Solutions));
    }

    [Fact]
    public void PruneWithoutALengthSkipsTheExtensionsOfTheRow()
    {
        RowWalk<int> walk = ListSet.Create(1, 2, 3).AllSubsets().Spans().GetEnumerator();
        Probe.Refuses<InvalidOperationException>(null, "MoveNext", () => walk.Current.Length);
        Assert.Throws<InvalidOperationException>(walk.Prune);
        List<string> rows = [];
        while (walk.MoveNext())
        {
            rows.Add(string.Concat(walk.Current.ToArray()));
            Assert.Equal("prefixLength", Assert.Throws<ArgumentOutOfRangeException>(() => walk.Prune(-1)).ParamName);
            Assert.Contains(
                "from 0 to",
                Assert.Throws<ArgumentOutOfRangeException>(() => walk.Prune(walk.Current.Length + 1)).Message,
                StringComparison.Ordinal);
            if (walk.Current is [1])
                walk.Prune();
        }
        Assert.Equal(["", "1", "2", "23", "3"], rows);
        Assert.Throws<InvalidOperationException>(walk.Prune);
    }

    [Theory]
    [InlineData(14)]
    [InlineData(200)]
    public void SpansAllocateNothingForARow(int n)
    {
        ListSet<int> set = Probe.Range(n);
        Assert.All(Enum.GetValues<SubsetOrder>(), order => AllocatesNothing(set.PowerSet(order), prune: false));
        AllocatesNothing(set.AllSets(7), prune: true);
        Assert.All(
            [
                Permutations(set), Permutations(set, 5), CombinationsWithRepetition(set, 7), CartesianPower(set, 9),
                Derangements(set), DistinctPermutations(set.Select(i => i % 5)),
                DistinctPermutations(set.Select(i => i % 5), 9),
            ],
            family => AllocatesNothing(family.Slice(family.Count / 3, family.Count / 2), prune: true));
    }

    private static void AllocatesNothing<TRow>(SpanFamily<int, TRow> family, bool prune)
    {
        RowWalk<int> walk = family.Spans().GetEnumerator();
        Assert.True(walk.MoveNext());
        Assert.Equal(0, Probe.AllocatedBy(() =>
        {
            for (int row = 0; row < 300 && walk.MoveNext(); row++)
            {
                if (prune && row % 100 == 0)
                    walk.Prune(walk.Current.Length - 1);
            }
        }));
        Assert.True(walk.MoveNext());
    }

    private static (int Solutions, int Steps) Queens(SpanFamily<int, ImmutableArray<int>> boards)
    {
        int solutions = 0, steps = 0;
        for (RowWalk<int> walk = boards.Spans().GetEnumerator(); walk.MoveNext(); steps++)
        {
            int[] columns = walk.Current.ToArray();
            int safe = Enumerable.Range(0, 8)
                .TakeWhile(i => Enumerable.Range(0, i).All(j => Math.Abs(columns[i] - columns[j]) != i - j))
                .Count();
            if (safe == 8)
                solutions++;
            else
                walk.Prune(safe + 1);
        }
        return (solutions, steps);
    }
}
