using System.Numerics;
using static ListSets.Combinatorics;

namespace ListSets.Tests;

/// <summary>Groupings and ranges of sizes, beyond what a naive definition can list.</summary>
public class GroupingAndRangeTests
{
    [Fact]
    public void UnevenTeamsAndByesAreCounted()
    {
        Assert.Equal(2100, Groupings(Probe.Range(10), [4, 3, 3]).Count);
        Assert.Equal(34_459_425, Groupings(Probe.Range(17), 2).Count);
        Assert.Equal(Probe.Range(1000).PartitionsIntoBlocksOf(2).Count, Groupings(Probe.Range(1000), 2).Count);
        Assert.Equal(["abc", "acb", "bca"], Groupings("abc", 2).Select(row => string.Concat(row)));
    }

    [Theory]
    [InlineData("1 or more", 4, 0)]
    [InlineData("1 or more", 5, -1)]
    [InlineData("add up to 3, but there are 4", 2, 1)]
    [InlineData("add up to 4294967294", int.MaxValue, int.MaxValue)]
    [InlineData("those of 1 side by side", 1, 2, 1)]
    public void BadSizesAreRefusedAtTheCall(string phrase, params int[] sizes) =>
        Probe.Refuses<ArgumentException>("sizes", phrase, () => Groupings("abcd", sizes));

    [Fact]
    public void SoAreABadSizeAndABadRange()
    {
        Probe.Refuses<ArgumentOutOfRangeException>("size", "1 or more", () => Groupings("ab", 0));
        Probe.Refuses<ArgumentOutOfRangeException>("minSize", "0 or more", () => Probe.Range(3).AllSubsets(-1, 2));
        Probe.Refuses<ArgumentOutOfRangeException>("maxSize", "at least", () => Probe.Range(3).AllSubsets(2, 1));
    }

    [Property(MaxTest = 30)]
    public void InLargeFamiliesRanksAndStepsAgree(int seed)
    {
        var random = new Random(seed);
        int[] sizes = [.. Probe.Range(9, start: 1).OrderBy(_ => random.Next()).SelectMany(Run)];
        Check(Groupings(Probe.Range(sizes.Sum()), sizes));

        int min = random.Next(1, 5);
        Check(Probe.Range(5000).AllSubsets(min - 1, min + random.Next(3)));
        Check(Probe.Range(150).AllSubsets(25 * min, (25 * min) + random.Next(100)));

        IEnumerable<int> Run(int size) => Enumerable.Repeat(size, random.Next(1, 5));

        void Check<TRow>(Family<TRow> family)
            where TRow : IEnumerable<int>
        {
            BigInteger drawn = family.RankOf(family.Sample(1, random).Single());
            foreach (BigInteger start in new[] { 0, BigInteger.Min(drawn, family.Count - 8), family.Count - 8 })
            {
                foreach ((int step, TRow row) in family.Slice(start, 8).Index())
                {
                    Assert.Equal(start + step, family.RankOf(row));
                    Assert.Equal(row.ToArray(), family[start + step].ToArray());
                }
            }
        }
    }

    [Property(MaxTest = 50)]
    public void BothCursorsTakeTheSameSteps(int seed)
    {
        var random = new Random(seed);
        var layout = new GroupLayout([.. Enumerable.Repeat(4, random.Next(12)), 7, 7, 1, 1, 1, 2]);
        int[] items = [.. Probe.Range(layout.Length)];
        Cursor<int> general = new GroupingCursor<int>(items, [.. items], layout);
        Cursor<int> quick = new ShortGroupingCursor<int>(items, [.. items], layout);
        for (bool moved = true; moved && random.Next(2000) > 0;)
        {
            int prefix = 1 + random.Next(layout.Length);
            Assert.Equal(moved = general.StepPast(prefix), quick.StepPast(prefix));
            Assert.True(!moved || general.Row.SequenceEqual(quick.Row));
        }
    }

    [Fact]
    public void ARangeVisitsNoOtherRows()
    {
        Assert.Equal(61, Probe.Range(60).AllSubsets(59, 60).Count(_ => true));
        Assert.Equal(Probe.Range(9).AllSubsets(), Probe.Range(9).AllSubsets(0, int.MaxValue));
    }

    [Fact]
    public void AStepAllocatesNothing()
    {
        Check(Groupings(Probe.Range(100), 2).Spans().GetEnumerator());
        Check(Probe.Range(100).AllSubsets(2, 6).Spans().GetEnumerator());

        static void Check(RowWalk<int> walk) => Assert.Equal(0, Probe.AllocatedBy(() =>
        {
            for (int step = 0; step < 1000 && walk.MoveNext(); step++)
                walk.Prune(walk.Current.Length - (step % 500 == 0 ? 1 : 0));
        }));
    }

    [Fact]
    public void TheParallelSearchesSeeEveryRow()
    {
        Assert.Equal(2100, Groupings(Probe.Range(10), [4, 3, 3]).AggregateParallel(CountRows, (x, y) => x + y));
        Assert.Equal(190 + 1140, Probe.Range(20).AllSubsets(2, 3).AggregateParallel(CountRows, (x, y) => x + y));

        static int CountRows(RowWalk<int> walk)
        {
            int rows = 0;
            while (walk.MoveNext())
                rows++;
            return rows;
        }
    }

    [Fact]
    public void AnOrderThatCannotPruneNamesTheFamilyThatCan()
    {
        Assert.Contains("use AllSubsets(2, 4),", Refusal(Probe.Range(9).AllSets(2, 4)), StringComparison.Ordinal);
        Assert.Contains("use AllSubsets().", Refusal(Probe.Range(9).PowerSet()), StringComparison.Ordinal);

        static string Refusal(SpanFamily<int, ListSet<int>> family)
        {
            RowWalk<int> walk = family.Spans().GetEnumerator();
            walk.MoveNext();
            return Assert.Throws<NotSupportedException>(walk.Prune).Message;
        }
    }

    [Fact]
    public void ASampleNeedsNoRandom()
    {
        Assert.Equal(Probe.Range(4).PowerSet().ToListSet(), Probe.Range(4).PowerSet().Sample(16).ToListSet());
        Assert.NotEqual(Probe.Range(200).PowerSet().Sample(1), Probe.Range(200).PowerSet().Sample(1));
    }
}
