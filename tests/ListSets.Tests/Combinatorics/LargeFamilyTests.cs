using System.Globalization;
using System.Numerics;
using static ListSets.Combinatorics;

namespace ListSets.Tests;

public class LargeFamilyTests
{
    [Fact]
    public void CountsAreExact()
    {
        BigInteger[] counts =
        [
            Permutations(Probe.Range(13)).Count, CrossProduct(Enumerable.Repeat("ab", 64)).Count,
            Probe.Range(66).AllSets(33).Count,
            Probe.Range(26).Partitions().Count, Probe.Range(10).Partitions(5).Count,
            DistinctPermutations("mississippi").Count,
        ];
        Assert.Equal(
            "6227020800 18446744073709551616 7219428434016265740 49631246523618756274 42525 34650",
            string.Join(' ', counts.Select(count => count.ToString(CultureInfo.InvariantCulture))));
    }

    [Fact]
    public void KnownCountsAreCountedAndWalked()
    {
        Check(1_334_961, Derangements(Probe.Range(10)));
        Check(14, DistinctCombinations("tennessee", 3));
        Check(52, DistinctPermutations("tennessee", 3));
        Check(15_400, Probe.Range(12).PartitionsIntoBlocksOf(3));

        static void Check<TRow>(int count, Family<TRow> family) =>
            Assert.Equal((count, count), (family.Count(), family.Count(_ => true)));
    }

    [Theory]
    [InlineData(31)]
    [InlineData(32)]
    [InlineData(63)]
    [InlineData(64)]
    [InlineData(65)]
    [InlineData(70)]
    [InlineData(1000)]
    public void PowerSetsCrossWordSizes(int n)
    {
        ListSet<int> set = Probe.Range(n);
        BigInteger count = BigInteger.One << n;
        Assert.Equal([[], [n - 1], set], new[] { 0, count / 2, count - 1 }.Select(rank => set.PowerSet()[rank]));
        foreach (SubsetOrder order in Enum.GetValues<SubsetOrder>())
        {
            Assert.Equal(count, set.PowerSet(order).Count);
            StepsAgreeWithRanks(set.PowerSet(order));
        }
    }

    [Fact]
    public void EveryFamilyRanksFarBeyondALong()
    {
        ListSet<int> set = Probe.Range(80);
        StepsAgreeWithRanks(set.AllSets(40));
        StepsAgreeWithRanks(set.AllSets(30, 50));
        StepsAgreeWithRanks(set.AllNonEmptySubsets());
        StepsAgreeWithRanks(set.Partitions());
        StepsAgreeWithRanks(set.Partitions(9));
        StepsAgreeWithRanks(Permutations(set, 50));
        StepsAgreeWithRanks(CombinationsWithRepetition(set, 90));
        StepsAgreeWithRanks(DistinctPermutations(set.Select(i => i % 7)));
        StepsAgreeWithRanks(DistinctPermutations(set.Select(i => i * i % 23), 30));
        StepsAgreeWithRanks(DistinctCombinations(set.Select(i => i % 70), 40));
        StepsAgreeWithRanks(Derangements(set));
        StepsAgreeWithRanks(set.PartitionsIntoBlocksOf(5));
        StepsAgreeWithRanks(CartesianPower(set, 30));

        var permutations = Permutations(Probe.Range(25));
        BigInteger rank = BigInteger.Pow(10, 24);
        Assert.Equal((1, rank), (permutations[rank][0], permutations.RankOf(permutations[rank])));
    }

    [Fact]
    public void TheFirstRowsNeedNoCount()
    {
        ListSet<int> set = Probe.Range(20_000);
        StartsWithoutCounting(set.PowerSet());
        StartsWithoutCounting(set.PowerSet(SubsetOrder.IncludeFirst));
        StartsWithoutCounting(set.AllSets(10_000));
        StartsWithoutCounting(set.AllSets(9_000, 10_000));
        StartsWithoutCounting(set.Partitions());
        StartsWithoutCounting(set.Partitions(50));
        StartsWithoutCounting(Permutations(Probe.Range(100_000)));
        StartsWithoutCounting(DistinctPermutations(set));
        StartsWithoutCounting(CombinationsWithRepetition(set, 10_000));
        StartsWithoutCounting(DistinctPermutations(set.Select(i => i / 2), 10_000));
        StartsWithoutCounting(DistinctCombinations(set.Select(i => i / 2), 10_000));
        StartsWithoutCounting(Derangements(set));
        StartsWithoutCounting(set.PartitionsIntoBlocksOf(4));
        StartsWithoutCounting(CartesianPower(set, 10_000));
    }

    [Fact]
    public void ACountIsComputedOnceAndByTheShorterWay()
    {
        var orders = Permutations(Probe.Range(100));
        Assert.InRange(Probe.AllocatedBy(() => _ = orders.Count), 0, 200);

        ListSet<int> set = Probe.Range(10_000);
        Assert.InRange(Probe.AllocatedBy(() => _ = set.AllSets(9_999).Count), 0, 5000);
        Assert.InRange(Probe.AllocatedBy(() => _ = set.PowerSet(SubsetOrder.BySize).Count), 0, 5000);
    }

    [Fact]
    public void AProductOfManyListsNeedsNoStack() =>
        Assert.Equal(100_000, Assert.Single(CrossProduct(Enumerable.Repeat("a", 100_000))).Length);

    private static void StartsWithoutCounting<TRow>(Family<TRow> family)
        where TRow : System.Collections.IEnumerable
    {
        Assert.True(family[0].Cast<object>().SequenceEqual(family.First().Cast<object>()));
        Assert.Equal(3, family.Slice(0, 3).ToArray().Length);
        Assert.Empty(family.Sample(0, new Random(1)));
        Probe.Refuses<InvalidOperationException>(null, "2,147,483,591", family.ToArray);
        Probe.Refuses<InvalidOperationException>(null, "Slice", family.ToList);
        Probe.Refuses<ArgumentOutOfRangeException>("rank", "0 or more, but is -1", () => family[-1]);
        Assert.Throws<OverflowException>(() => family.LongCount());
        Assert.False(family.Window.Scheme.IsCounted);
    }

    private static void StepsAgreeWithRanks<TRow>(Family<TRow> family)
    {
        BigInteger count = family.Count;
        BigInteger[] starts = [0, (count / 4) - 2, count / 3, (count / 2) - 2, (3 * count / 4) - 2, count - 4];
        foreach (BigInteger start in starts)
        {
            BigInteger[] ranks = [start, start + 1, start + 2, start + 3];
            Assert.Equal(ranks, family.Slice(start, count - start).Take(4).Select(family.RankOf));
        }
        Assert.Equal(3, family.Sample(3, new Random(1)).Select(family.RankOf).Distinct().Count(rank => rank > 1000));
    }
}
