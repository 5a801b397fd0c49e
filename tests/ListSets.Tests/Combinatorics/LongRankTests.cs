using System.Numerics;
using static ListSets.Combinatorics;

namespace ListSets.Tests;

/// <summary>Ranks of thousands of bits, worked out for many slots at once, against their definitions.</summary>
public class LongRankTests
{
    // For each slot, the rows that share the row's earlier slots and have less in that one.
    private delegate IEnumerable<BigInteger> Definition(int[] row);

    [Fact]
    public void DerangementsRankByTheirDefinition()
    {
        const int N = 450;

        // At [m][b], the ways to fill m slots when b of the positions left must each avoid one.
        var ways = new BigInteger[N + 1][];
        for (int m = 0; m <= N; m++)
        {
            ways[m] = new BigInteger[m + 1];
            ways[m][0] = Counting.Factorial(m);
            for (int b = 1; b <= m; b++)
                ways[m][b] = ways[m][b - 1] - ways[m - 1][b - 1];
        }

        var scheme = new DerangementScheme(N);
        Assert.Equal(ways[N][N], scheme.Count);
        RanksAgree(scheme, Passed);

        IEnumerable<BigInteger> Passed(int[] row) => row.Select((position, slot) =>
        {
            int[] left = row[slot..];
            int barred = left.Count(other => other > slot);
            int free = left.Count(other => other < position && other < slot);
            int above = left.Count(other => other < position && other > slot);
            BigInteger[] after = ways[N - slot - 1];
            return (free == 0 ? 0 : free * after[barred]) + (above == 0 ? 0 : above * after[barred - 1]);
        });
    }

    [Theory]
    [InlineData(600, 599)]
    [InlineData(900, 26)]
    [InlineData(3000, 2)]
    public void OrdersWithRepeatsRankByTheirDefinition(int n, int values)
    {
        int[] sizes = [.. Enumerable.Range(0, n).CountBy(item => item % values).Select(group => group.Value)];
        var source = new Multiset(sizes);
        RanksAgree(new DistinctPermutationScheme(source), row => PassedFromTheEnd(row).Reverse());

        IEnumerable<BigInteger> PassedFromTheEnd(int[] row)
        {
            int[] copies = new int[values];
            BigInteger orders = 1;
            for (int length = 1; length <= n; length++)
            {
                int value = source.GroupOf(row[^length]);
                orders = orders * length / ++copies[value];
                yield return orders * copies.Take(value).Sum() / length;
            }
        }
    }

    [Theory]
    [InlineData(400, 2)]
    [InlineData(30, 30)]
    public void EqualBlocksRankByTheirDefinition(int blocks, int size)
    {
        RanksAgree(new EqualBlocksScheme(blocks, size), row => PassedFromTheEnd(row).Reverse());

        // The orders of the suffix, in which the blocks that it holds whole may be named in any way.
        IEnumerable<BigInteger> PassedFromTheEnd(int[] row)
        {
            int[] seats = new int[blocks];
            BigInteger orders = 1;
            for (int length = 1, whole = 0; length <= row.Length; length++)
            {
                int block = row[^length];
                orders = orders * length / ++seats[block];
                if (seats[block] == size)
                    orders /= ++whole;
                yield return orders * seats.Take(block).Sum() / length;
            }
        }
    }

    [Fact]
    public void ALongRankIsNotUpdatedAtEverySlot()
    {
        ListSet<int> set = Probe.Range(10_000);
        Check(Derangements(set));
        Check(DistinctPermutations(set.Select(i => i / 2)));
        Check(set.PartitionsIntoBlocksOf(2));

        // Updates at every slot would allocate several times the count's length for each.
        static void Check<TRow>(Family<TRow> family)
        {
            long limit = 10_000L * family.Count.GetByteCount() / 2;
            foreach (BigInteger rank in new[] { 1, family.Count * 1234 / 100_003, family.Count - 1 })
                Assert.InRange(Probe.AllocatedBy(() => Assert.Equal(rank, family.RankOf(family[rank]))), 1, limit);
        }
    }

    // The leading bits cannot place a rank at the edge of a prefix, so those are tried at many depths.
    private static void RanksAgree(Scheme scheme, Definition passed)
    {
        byte[] bytes = new byte[scheme.Count.GetByteCount() + 1];
        new Random(1).NextBytes(bytes);
        BigInteger inside = new BigInteger(bytes, isUnsigned: true) % scheme.Count;
        BigInteger[] terms = [.. passed(scheme.Unrank(inside))];
        List<BigInteger> ranks = [0, 1, inside, scheme.Count - 1];
        for (int prefix = 2; prefix < terms.Length; prefix += (prefix / 2) + 1)
        {
            BigInteger edge = Sum(terms.Take(prefix));
            ranks.AddRange([edge, BigInteger.Max(edge - 1, 0), edge + Sum(terms.Skip(2 * prefix))]);
        }

        Assert.All(ranks, rank =>
        {
            int[] row = scheme.Unrank(rank);
            Assert.Equal(row, scheme.Match([.. row.Select(position => new[] { position })], floor: null));
            Assert.Equal(rank, Sum(passed(row)));
            Assert.Equal(rank, scheme.Rank(row));
        });
    }

    private static BigInteger Sum(IEnumerable<BigInteger> terms) => terms.Aggregate(BigInteger.Zero, BigInteger.Add);
}
