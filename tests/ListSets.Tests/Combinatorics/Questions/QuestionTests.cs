using System.Numerics;
using static ListSets.Combinatorics;

namespace ListSets.Tests;

public class QuestionTests
{
    [Fact]
    public void CountsComeInTheOrderOfTheItemsWithEqualOnesTogether()
    {
        var subsets = Subsets(["b", null, "x", "a", "b"]).Exclude(["x"]).Exclude([null, "a"]);
        Assert.Equal("[b, 12] [, 4] [a, 4]", string.Join(' ', subsets.CountByItem()));

        var answers = CrossProduct<string>([["yes", "no"], ["no", "yes", "no"]])
            .Constrain([0, 1], row => row is not ["yes", "no"]);
        Assert.Equal(
            ["[yes, 1][no, 3]", "[no, 2][yes, 2]"], answers.CountBySlot().Select(counts => string.Concat(counts)));
    }

    [Fact]
    public void HugeFamiliesAreCountedExactly()
    {
        Assert.All(
            Probe.Range(200).AllSubsets().CountByItem(), count => Assert.Equal(BigInteger.One << 199, count.Value));
        Assert.Equal(BigInteger.Pow(3, 99), CartesianPower("abc", 100).CountBySlot()[57][1].Value);
    }

    [Fact]
    public void WeightsBySlotSolveAnAssignment()
    {
        var random = new Random(1);
        int[] best = [.. Probe.Range(12).OrderBy(_ => random.Next())];
        var plans = Permutations(Probe.Range(12)).OrderBySum((worker, job) => worker == best[job] ? 1 : 2 + worker);
        Assert.Equal(best, plans.First());
    }

    [Fact]
    public void TiesCostNoMoreThanTheRowsTaken()
    {
        var all = Probe.Range(300).AllSubsets();
        Assert.Equal(all.Take(500), all.OrderBySum(_ => 0).Take(500));
        Assert.InRange(
            Probe.AllocatedBy(() => _ = all.OrderBySum(_ => 1, descending: true).Take(100).Count()), 1, 5_000_000);
    }

    [Fact]
    public void LongRowsNeedNoDeepStack() => Assert.Null(Probe.OnSmallStack(() =>
    {
        var bits = CartesianPower([0, 1], 30_000).Constrain(0, (ones, bit) => ones + bit, _ => true, ones => ones > 1);
        Assert.Equal(
            [29_999, 29_998], bits.OrderBySum((bit, slot) => -bit * slot).Take(2).Select(row => row.IndexOf(1)));
        Assert.Equal(30_000, bits.CountByItem()[1].Value);
    }));

    [Fact]
    public void WeightsAreReadOnceAtTheCallAndOnlyForItemsInSomeRow()
    {
        List<char> asked = [];
        IEnumerable<ImmutableArray<char>> rows = Subsets("abc").Exclude(['b']).OrderBySum(Weigh);
        Assert.Equal("ac", string.Concat(asked));
        Assert.Equal((4, 4, 2), (rows.Count(), rows.Count(), asked.Count));

        long Weigh(char item)
        {
            asked.Add(item);
            return item;
        }
    }

    [Fact]
    public void SumsAreExactWhateverTheSizesOfTheWeights()
    {
        AssertAscending([double.Epsilon, 1e-300, 0.1, 1e300], (family, weights) => family.OrderBySum(i => weights[i]));
        AssertAscending([1e-28m, 0.001m, 2.50m, 1e28m], (family, weights) => family.OrderBySum(i => weights[i]));
        AssertAscending([1L, 2, 1L << 53, 1L << 62], (family, weights) => family.OrderBySum(i => weights[i]));
        AssertAscending([-0.75, -1.0, -2.5], (family, weights) => family.OrderBySum(i => weights[i], descending: true));

        // Each weight is above the sum of those before it, so the sums ascend as the binary numbers do.
        static void AssertAscending<T>(
            T[] weights, Func<SpanFamily<int, ListSet<int>>, T[], IEnumerable<ListSet<int>>> order) =>
            Assert.Equal(
                Probe.Range(weights.Length).PowerSet(), order(Probe.Range(weights.Length).AllSubsets(), weights));
    }

    [Fact]
    public void BadWeightsAreRefusedAtTheCall()
    {
        var subsets = Subsets([1, 2]);
        Probe.Refuses<ArgumentException>("weight", "finite", () => subsets.OrderBySum(_ => double.NaN));
        Probe.Refuses<ArgumentException>(
            "weight", "finite", () => subsets.OrderBySum((_, _) => double.NegativeInfinity));
        Assert.Throws<OverflowException>(() => subsets.OrderBySum(_ => long.MaxValue));
        Assert.Throws<OverflowException>(() => subsets.OrderBySum(_ => long.MinValue, descending: true));
        Assert.Throws<OverflowException>(() => subsets.OrderBySum(item => item == 1 ? 1 : long.MaxValue));
        Assert.Throws<OverflowException>(() => subsets.OrderBySum(_ => decimal.MaxValue));
        Assert.Throws<OverflowException>(() => subsets.OrderBySum(_ => double.MinValue));
        Assert.Equal(4, subsets.OrderBySum(item => item == 1 ? long.MinValue : long.MaxValue).Count());
        Assert.Equal(3, subsets.Exclude([1, 2]).OrderBySum(_ => long.MaxValue).Count());
    }

    [Property(MaxTest = 40)]
    public void ACoverHasEveryAllowedPairAndNoForbiddenRow(int seed)
    {
        var random = new Random(seed);
        var family = CrossProduct(Probe.Range(5).Select(_ => Probe.Range(random.Next(1, 5))));
        for (int rule = random.Next(8); rule > 0; rule--)
        {
            int[] slots = random.GetItems([0, 1, 2, 3, 4], 3), values = random.GetItems([0, 1], 3);
            family = family.Constrain(slots, row => !row.SequenceEqual(values));
        }
        QuestionLaws.Check(family);
    }

    [Fact]
    public void ACoverIsSmallAndTheSameEachTime()
    {
        var switches = CartesianPower(["yes", "no"], 100);
        IReadOnlyList<ImmutableArray<string>> cover = switches.CoverPairs();
        Assert.InRange(cover.Count, 10, 18);
        Assert.Equal((4 * 4950) + 200, QuestionLaws.PairsIn(cover.Select(row => row.ToArray())).Count);
        Assert.Equal(cover, switches.CoverPairs(), RowComparer<string>());
        Assert.InRange(CartesianPower("abc", 13).CoverPairs().Count, 15, 21);
        Assert.Equal(35, CrossProduct([Probe.Range(5), Probe.Range(7)]).CoverPairs().Count);
    }

    [Fact]
    public void ACoverThatWouldBeHugeIsRefused()
    {
        Probe.Refuses<InvalidOperationException>(null, "100,000 pairs", CartesianPower(Probe.Range(317), 2).CoverPairs);
        Probe.Refuses<InvalidOperationException>(null, "20,000 values", CartesianPower("ab", 10_001).CoverPairs);
        Assert.Equal(30_000, CartesianPower(Probe.Range(30_000), 1).CoverPairs().Count);
    }
}
