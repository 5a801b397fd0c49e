using System.Numerics;
using static ListSets.Combinatorics;

namespace ListSets.Tests;

public class RankingTests
{
    [Theory]
    [InlineData(1_000_000, 1)]
    [InlineData(1_000_000, 2)]
    [InlineData(1_000_000, 3)]
    [InlineData(1_000_000, 40)]
    [InlineData(3000, 100)]
    [InlineData(3000, 2990)]
    [InlineData(62, 31)]
    [InlineData(64, 32)]
    public void CombinationsRankByTheirDefinition(int n, int k)
    {
        var random = new Random(k);
        var scheme = new CombinationScheme(n, k);
        foreach (int window in new[] { k, k + 1, Math.Min(n, 3 * k), n })
        {
            HashSet<int> chosen = [];
            while (chosen.Count < k)
                chosen.Add(random.Next(window));
            int[] early = [.. chosen.Order()], late = [.. early.Select(position => position + n - window)];
            Assert.All([early, late], row =>
            {
                BigInteger after = row.Select((p, slot) => Binomial(n - 1 - p, k - slot)).Aggregate(BigInteger.Add);
                Assert.Equal(scheme.Count - 1 - after, scheme.Rank(row));
                Assert.Equal(row, scheme.Unrank(scheme.Count - 1 - after));
            });
        }

        static BigInteger Binomial(int n, int k) => k > n ? 0 : Counting.Binomial(n, k);
    }

    [Theory]
    [InlineData(700, 700)]
    [InlineData(700, 300)]
    [InlineData(100_000, 9)]
    public void PermutationsRankByTheirLehmerCode(int n, int k)
    {
        int[] row = [.. Enumerable.Range(0, n)];
        new Random(k).Shuffle(row);
        row = row[..k];
        BigInteger rank = 0;
        for (int slot = 0; slot < k; slot++)
            rank = (rank * (n - slot)) + row[slot] - row.Take(slot).Count(earlier => earlier < row[slot]);

        var scheme = new PermutationScheme(n, k);
        Assert.Equal(rank, scheme.Rank(row));
        Assert.Equal(row, scheme.Unrank(rank));
    }

    [Fact]
    public void TheCostOfARowDoesNotFollowTheSource()
    {
        ListSet<int> set = Probe.Range(1_000_000);
        Assert.All(
            [Combinations(set, 2), Combinations(set, 9), Permutations(set, 9), CombinationsWithRepetition(set, 9)],
            family => Assert.InRange(Probe.AllocatedBy(() => _ = family[family.Count * 2 / 3]), 1, 20_000));
    }

    [Fact]
    public void TheCostOfARowDoesNotFollowTheNumberOfValues()
    {
        IEnumerable<int> twins = Enumerable.Range(0, 100_000).Select(i => i / 2);
        Assert.All(
            [DistinctPermutations(twins, 3), DistinctCombinations(twins, 3)],
            family => Assert.InRange(Probe.AllocatedBy(() => family.RankOf(family[family.Count * 2 / 3])), 1, 20_000));
    }
}
