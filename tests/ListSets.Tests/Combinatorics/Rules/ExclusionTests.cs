using System.Numerics;
using System.Runtime.CompilerServices;
using static ListSets.Combinatorics;

namespace ListSets.Tests;

public class ExclusionTests
{
    private static readonly ListSet<string> Toppings = ["cheese", "cream", "ham", "pineapple", "tomato"];

    [Property(MaxTest = 150)]
    public void ManyExclusionsAgreeWithAFilter(int seed)
    {
        var random = new Random(seed);
        int[] items = [.. Probe.Range(9)];
        Check(Subsets(items));
        Check(Combinations(items, random.Next(6)));
        Check(CrossProduct(items.Chunk(random.Next(1, 5))));
        Check(Subsets([.. items, 3, 5]).Constrain(0, (sum, item) => (sum + item) % 3, sum => sum == 1));

        void Check(SpanFamily<int, ImmutableArray<int>> family)
        {
            var (excluded, has) = ExclusionLaws.WithExclusions(family, items, random, most: 10);
            Assert.True(excluded.SequenceEqual(family.Where(has)));
        }
    }

    [Fact]
    public void ItemsAreMatchedAsContainsMatchesThem()
    {
        Assert.Equal(4, Subsets(["a", null, "b"]).Containing(null).Count);
        Assert.Equal(3, ListSet.Create("a", null).AllSubsets().Exclude([null], unless: ["a"]).Count);
        Assert.Equal(2, ListSet.Create(StringComparer.OrdinalIgnoreCase, "a", "b").AllSubsets().Containing("A").Count);
        Assert.Equal(2, DistinctSubsets(["a", "A", "b"], StringComparer.OrdinalIgnoreCase).Exclude(["A"]).Count);
    }

    [Fact]
    public void EmptyListsAndFamiliesFollowTheDefinition()
    {
        Assert.Empty(Toppings.AllSubsets().Exclude([]));
        Assert.Empty(Toppings.AllSets(9).Containing("ham").Exclude(["ham"]));
        Assert.Empty(CrossProduct<int>([[1, 2], []]).Containing(1));
        Assert.Equal(32, Toppings.AllSubsets().Exclude(["ham"], unless: ["ham"]).Count);
        Assert.Equal(16, Toppings.AllSubsets().Exclude(["ham", "ham"]).Count);
    }

    [Fact]
    public void TheOperatorsMergeFamiliesOfDifferentKinds()
    {
        ListSet<int> set = Probe.Range(4);
        Assert.Equal(set.AllSubsets().Where(row => row.Count is 1 or 3), set.AllSets(1) | set.AllSets(3));
        Assert.Equal([[]], set.AllSubsets() - set.AllNonEmptySubsets());
        Assert.True(
            (Permutations("abc") - Derangements("abc")).SequenceEqual(Permutations("abc").Except(Derangements("abc"))));
        Assert.True((CartesianPower("abc", 2) & Subsets("abc")).SequenceEqual(Combinations("abc", 2)));
        Assert.Equal(2, (Combinations("aa", 1) | Combinations("aa", 3)).Count);
    }

    [Fact]
    public void MisuseIsRefusedAtTheCall()
    {
        var pizzas = Toppings.AllSubsets().Exclude(["ham", "pineapple"]);
        Probe.Refuses<ArgumentException>("having", "'hamm'", () => pizzas.Exclude(["cream", "hamm"]));
        Probe.Refuses<ArgumentException>("unless", "'null'", () => pizzas.Exclude(["ham"], [null]));
        Probe.Refuses<ArgumentException>("item", "'egg'", () => pizzas.Containing("egg"));
        Probe.Refuses<ArgumentException>("right", "equal items", () => pizzas | Toppings.Remove("ham").AllSubsets());
        Probe.Refuses<ArgumentException>("right", "same order", () => Subsets("ab") & Subsets("ba"));
        Probe.Refuses<ArgumentException>(
            "right", "comparer", () => pizzas - Toppings.WithComparer(StringComparer.OrdinalIgnoreCase).AllSubsets());
        Func<SpanFamily<string, ListSet<string>>, object>[] calls =
        [
            family => family.Exclude(["ham"]), family => family.Containing("ham"), family => family | pizzas,
            family => pizzas - family, family => family.CountByItem(), family => family.CountBySlot(),
            family => family.CoverPairs(), family => family.OrderBySum(_ => 1), family => family.OrderBySum((_, _) => 1),
        ];
        Assert.All(calls, call =>
        {
            Probe.Refuses<NotSupportedException>(null, "use AllSubsets()", () => call(Toppings.PowerSet()));
            Probe.Refuses<NotSupportedException>(null, "slice after", () => call(pizzas.Page(0, 3)));
        });
    }

    [Fact]
    public void TheArgumentsAreCopiedAndEachBranchKeepsItsOwnRules()
    {
        List<string> having = ["ham"];
        var noHam = Toppings.AllSubsets().Exclude(having);
        having[0] = "cream";
        var neither = noHam.Exclude(having);
        Assert.Equal((8, 4, 16), ((int)neither.Count, (int)neither.Containing("cheese").Count, (int)noHam.Count));
    }

    [Fact]
    public void NothingIsBuiltBeforeTheFirstUse()
    {
        var huge = Permutations(Probe.Range(40));
        Assert.InRange(Probe.AllocatedBy(() => huge.Exclude([1], [2]).Containing(3).ToString()), 1, 5000);
    }

    [Fact]
    public void ChoicesShareTheRulesBeforeThem()
    {
        var rules = Probe.Range(2000).Fold(Probe.Range(9).AllSubsets(), (all, i) => all.Exclude([i % 8], [8]));
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(128, rules.Containing(1).Count);
        long firstChoice = GC.GetAllocatedBytesForCurrentThread() - before;
        Assert.InRange(Probe.AllocatedBy(() => _ = rules.Containing(2).Count), 1, firstChoice / 10);
    }

    [Fact]
    public void ThreadsMayShareAFamilyBeforeItsFirstUse()
    {
        for (int round = 0; round < 20; round++)
        {
            List<SpanFamily<int, ListSet<int>>> chain = [Probe.Range(41).AllSubsets()];
            Probe.Range(40, 1).ForEach(i => chain.Add(chain[^1].Exclude([i], unless: [i - 1])));
            Parallel.For(0, 80, i => Assert.Equal((BigInteger)(i / 2 + 2) << (40 - (i / 2)), chain[i / 2].Count));
        }
    }

    [Fact]
    public void ABuiltFamilyLetsGoOfThoseBeforeIt()
    {
        (object family, WeakReference earlier) = BuildOnAnother();
        GC.Collect();
        Assert.False(earlier.IsAlive);
        GC.KeepAlive(family);
    }

    [Fact]
    public void LongChainsAndWideRulesNeedNoDeepStack() => Assert.Null(Probe.OnSmallStack(() =>
    {
        var all = Probe.Range(50_000).AllSubsets();
        var chain = Probe.Range(49_999, 1).Fold(all, (rest, i) => rest.Exclude([i], unless: [i - 1]));
        Assert.Equal((50_001, 50_000), ((int)chain.Count, (int)(chain & all.Containing(0)).Count));
        Assert.Equal(BigInteger.Pow(2, 5000) - 1, Probe.Range(5000).AllSubsets().Exclude([], Probe.Range(5000)).Count);
    }));

    [Fact]
    public void RulesThatWouldBlowUpTogetherMeetTheFamilyApart()
    {
        var triples = Probe.Range(40, 1).Fold(Probe.Range(81).AllSets(3), (all, i) => all.Exclude([0, i, 40 + i]));
        Assert.Equal(Probe.Range(81).AllSets(3).Count - 40, triples.Count);
    }

    [Fact]
    public void AChainedRuleThatChangesNothingSharesTheDiagram()
    {
        var even = Subsets(Probe.Range(30)).Constrain(0, (sum, i) => (sum + i) % 2, sum => sum == 0);
        Assert.Same(even.Window.Diagram(), even.Constrain(0, (size, _) => size + 1, _ => true).Window.Diagram());
    }

    [Fact]
    public void RanksAgreeOnBothSidesOfTheCapOnCounts()
    {
        foreach (int n in new[] { 60, 61, 62, 63, 130 })
        {
            var plain = CartesianPower([0, 1], n);
            var ruled = plain.Constrain(0, (_, _) => 0, _ => true);
            BigInteger cap = BigInteger.One << 61;
            BigInteger[] ranks = [5, cap - 1, cap, cap + 1, plain.Count - 1];
            foreach (BigInteger rank in ranks.Where(rank => rank < plain.Count))
                Assert.Equal((rank, rank), (plain.RankOf(ruled[rank]), ruled.RankOf(plain[rank])));
            Assert.Equal(plain.Count, ruled.Count);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (object, WeakReference) BuildOnAnother()
    {
        var earlier = Toppings.AllSubsets().Exclude(["ham"]);
        var later = earlier.Exclude(["cream"]);
        Assert.Equal(8, later.Count);
        return (later, new(earlier.Window));
    }
}
