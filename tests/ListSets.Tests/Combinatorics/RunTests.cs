using System.Numerics;
using static ListSets.Combinatorics;

namespace ListSets.Tests;

/// <summary>Families large enough for a walk to take runs of steps itself, against their rows by rank.</summary>
public class RunTests
{
    private static readonly Dictionary<string, SpanFamily<int, ImmutableArray<int>>> Lists = new()
    {
        ["2 of 12"] = Combinations(Probe.Range(12), 2),
        ["8 of 12"] = Combinations(Probe.Range(12), 8),
        ["5 of 17"] = Combinations(Probe.Range(17), 5),
        ["4 of 64"] = Combinations(Probe.Range(64), 4),
        ["4 of 65"] = Combinations(Probe.Range(65), 4),
        ["3 of 257"] = Combinations(Probe.Range(257), 3),
        ["2 of 2048"] = Combinations(Probe.Range(2048), 2),
        ["2 of 2049"] = Combinations(Probe.Range(2049), 2),
        ["orders of 6"] = Permutations(Probe.Range(6)),
        ["orders of 30"] = Permutations(Probe.Range(30)),
        ["2 to the 14"] = CartesianPower(Probe.Range(2), 14),
        ["1024 squared"] = CartesianPower(Probe.Range(1024), 2),
        ["mixed product"] = CrossProduct(new[] { 9, 1, 70, 3, 1, 5, 1 }.Select(length => Probe.Range(length, length))),
    };

    public static TheoryData<string> Names => [.. Lists.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void AWalkOfAnySliceAgreesWithTheRanks(string name) => CheckSlices(Lists[name]);

    [Theory]
    [InlineData(3)]
    [InlineData(10)]
    [InlineData(12)]
    [InlineData(70)]
    public void SoDoesAWalkOfAPowerSet(int n)
    {
        CheckSlices(Probe.Range(n).PowerSet());
        CheckSlices(Probe.Range(n).PowerSet(SubsetOrder.Gray));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void APruneMayComeAtAnyPointOfARun(string name)
    {
        var random = new Random(1);
        SpanFamily<int, ImmutableArray<int>> family = Lists[name];
        int[][] rows =
            [.. Enumerable.Range(0, (int)BigInteger.Min(family.Count, 1500)).Select(i => family[i].ToArray())];
        for (int trial = 0; trial < 30; trial++)
        {
            int steps = random.Next(rows.Length), prefix = Math.Max(1, rows[0].Length - random.Next(4));
            RowWalk<int> walk = (trial % 2 == 0 ? family : family.Slice(0, rows.Length)).Spans().GetEnumerator();
            Assert.Equal(steps + 1, Enumerable.Range(0, steps + 1).Count(_ => walk.MoveNext()));

            walk.Prune(prefix);
            Assert.Equal(rows[steps], walk.Current);
            foreach (int[] row in rows.Skip(steps).SkipWhile(row => row.StartsWith(rows[steps].AsSpan(0, prefix))))
                Assert.True(walk.MoveNext() && walk.Current.SequenceEqual(row));
        }
    }

    [Fact]
    public void ASmallFamilyPaysForNoTableOrText()
    {
        ListSet<int> five = Probe.Range(5);
        int[] items = [.. five];
        Assert.InRange(Probe.AllocatedBy(() => five.PowerSet().Spans().GetEnumerator().MoveNext()), 1, 560);
        Assert.InRange(Probe.AllocatedBy(() => Combinations(items, 2).GetEnumerator().MoveNext()), 1, 640);
    }

    private static void CheckSlices<TRow>(SpanFamily<int, TRow> family)
        where TRow : IEnumerable<int>
    {
        BigInteger count = family.Count;
        foreach (BigInteger start in new[] { 0, 1, count / 3, BigInteger.Max(0, (count / 2) - 1100), count * 99 / 100 })
        {
            BigInteger length = BigInteger.Min(count - start, 2300), rank = start;
            foreach (ReadOnlySpan<int> row in (length == count ? family : family.Slice(start, length)).Spans())
                Assert.True(row.SequenceEqual([.. family[rank++]]), $"row {rank - 1}");
            Assert.Equal(start + length, rank);
        }
    }
}
