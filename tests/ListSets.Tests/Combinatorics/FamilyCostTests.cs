using static ListSets.Combinatorics;

namespace ListSets.Tests;

/// <summary>What a family keeps, and which route it takes. No answer shows these, so no model test would.</summary>
public class FamilyCostTests
{
    [Fact]
    public void LargeFamiliesAreWalkedInRuns()
    {
        Assert.InRange(FirstRunOf(24, set => Combinations(set, 8)), 16, int.MaxValue);
        Assert.InRange(FirstRunOf(1000, set => Combinations(set, 2)), 16, int.MaxValue);
        Assert.InRange(FirstRunOf(10, set => CartesianPower(set, 6)), 16, int.MaxValue);
        Assert.InRange(FirstRunOf(9, Permutations), 16, int.MaxValue);
        Assert.InRange(FirstRunOf(20, set => set.PowerSet()), 16, int.MaxValue);
    }

    [Theory]
    [InlineData(12, 8)]
    [InlineData(64, 3)]
    [InlineData(256, 2)]
    [InlineData(2048, 2)]
    [InlineData(5000, 4)]
    public void StartingAWalkTakesLittleMemory(int n, int k)
    {
        ListSet<int> set = Probe.Range(n);
        Assert.InRange(Probe.AllocatedBy(() => Combinations(set, k).Spans().GetEnumerator().MoveNext()), 0, 500_000);
        Assert.InRange(Probe.AllocatedBy(() => CartesianPower(set, k).Spans().GetEnumerator().MoveNext()), 0, 500_000);
    }

    [Fact]
    public void IndexesAndTablesAreMadeOnce()
    {
        ListSet<int> set = Probe.Range(1000);
        int[] twice = [.. set, .. set];
        AssertKept(Combinations(set, 2), family => family.RankOf([1, 2]));
        AssertKept(CrossProduct(set, set), family => family.RankOf((1, 2)));
        AssertKept(CrossProduct(set, set, set), family => family.RankOf((1, 2, 3)));
        AssertKept(DistinctCombinations(twice, 2), family => family[9999]);
        AssertKept(Probe.Range(300).AllSets(150), family => family.Count);
        AssertKept(CartesianPower(set, 2), family => family.Spans().GetEnumerator().MoveNext(), bytes: 15_000);

        static void AssertKept<TFamily>(TFamily family, Func<TFamily, object> call, int bytes = 2000) =>
            Assert.InRange(Probe.AllocatedBy(() => call(family)), 0, bytes);
    }

    [Fact]
    public void ARankIsCheckedAgainstABoundThatTheCountReallyReaches()
    {
        for (int n = 0; n <= 8; n++)
        {
            ListSet<int> set = Probe.Range(n);
            Check(set.Partitions());
            Check(Derangements(set));
            Check(set.AllSets(0, n));
            for (int k = 1; k <= n; k++)
            {
                Check(set.Partitions(k));
                Check(set.PartitionsIntoBlocksOf(k));
                Check(set.AllSets(k / 2, k));
            }
        }

        static void Check<TRow>(Family<TRow> family)
        {
            Assert.False(family.Window.Has(family.Count));
            Assert.Equal(family.Count, family.Count(_ => true));
            Assert.Empty(family.Skip(family.Count() + 1));
        }
    }

    [Fact]
    public void TheOtherFamiliesSayWhatTheyAre()
    {
        object[] families =
        [
            DistinctCombinations("aab", 3), DistinctPermutations("aab", 2), CombinationsWithRepetition("a", 2),
            CartesianPower("a", 2), Derangements("ab"), Probe.Range(4).PartitionsIntoBlocksOf(2),
        ];
        string[] titles =
        [
            "DistinctCombinations(3) of 3 items", "DistinctPermutations(2) of 3 items",
            "CombinationsWithRepetition(2) of 1 items", "CartesianPower(2) of 1 items", "Derangements of 2 items",
            "PartitionsIntoBlocksOf(2) of 4 elements",
        ];
        Assert.Equal(titles, families.Select(family => family.ToString()));
    }

    /// <summary>The number of steps in the run at a family's first row.</summary>
    private static int FirstRunOf<TRow>(int n, Func<ListSet<int>, SpanFamily<int, TRow>> generate)
    {
        SpanFamily<int, TRow> family = generate(Probe.Range(n));
        int[] items = [.. Probe.Range(n)];
        Cursor<int> cursor = family.Window.Scheme.CursorAt(items, family.Window.FirstRow());
        return cursor.OffersRuns && cursor.TryGetRun(out RunOfRows<int> run) ? run.Last - run.First : 0;
    }
}
