using System.Numerics;

namespace ListSets;

/// <summary>Every choice of k items from a multiset, once, for k at most n.</summary>
internal sealed class DistinctCombinationScheme(Multiset source, int k) : MultisetScheme(source, k)
{
    protected override int CountBitsAtLeast =>
        Math.Min(Math.Min(Length, Source.ItemCount - Length), Source.GroupCount / 2);

    /// <summary>At [r][g], the ways to choose r items from group g and the later ones.</summary>
    private BigInteger[][] Ways => field ??= CountWays();

    public override int[]? Match(int[][] candidates, int[]? floor)
    {
        int[]? row = base.Match(candidates, floor);
        return row is not null && Positions.Ascend(row) ? row : null;
    }

    public override BigInteger Rank(int[] positions)
    {
        BigInteger rank = 0;
        int left = Length, next = 0;
        foreach (IGrouping<int, int> taken in positions.GroupBy(Source.GroupOf))
        {
            // First come the rows that take from an earlier group, and then those that take more from this one.
            int group = taken.Key, count = taken.Count();
            rank += Ways[left][next] - Ways[left][group];
            for (int more = Math.Min(left, Source.Sizes[group]); more > count; more--)
                rank += Ways[left - more][group + 1];
            left -= count;
            next = group + 1;
        }
        return rank;
    }

    public override int[] Unrank(BigInteger rank)
    {
        List<int> positions = [];
        for (int left = Length, next = 0; left > 0;)
        {
            int group = LastWithAtLeast(Ways[left], next, Ways[left][next] - rank);
            rank -= Ways[left][next] - Ways[left][group];

            int count = Math.Min(left, Source.Sizes[group]);
            for (; rank >= Ways[left - count][group + 1]; count--)
                rank -= Ways[left - count][group + 1];

            positions.AddRange(Enumerable.Range(Source.StartOf(group), count));
            left -= count;
            next = group + 1;
        }
        return [.. positions];
    }

    public override ChoiceGraph Graph() => new SubsetGraph(Source.ItemCount, Length, Length, Source);

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => new Stepper<T>(items, positions, Source);

    protected override BigInteger ComputeCount() => Ways[Length][0];

    private static int LastWithAtLeast(BigInteger[] falling, int low, BigInteger bound) => Bisection.Last(
        low, falling.Length - 1, (falling, bound), static (index, goal) => goal.falling[index] >= goal.bound);

    private BigInteger[][] CountWays()
    {
        int groups = Source.GroupCount;
        BigInteger[][] ways = [.. Enumerable.Range(0, Length + 1).Select(_ => new BigInteger[groups + 1])];
        ways[0][groups] = 1;
        for (int group = groups - 1; group >= 0; group--)
        {
            // A sliding sum, over taking from none to all of this group.
            BigInteger sum = 0;
            for (int r = 0; r <= Length; r++)
            {
                sum += ways[r][group + 1];
                if (r > Source.Sizes[group])
                    sum -= ways[r - Source.Sizes[group] - 1][group + 1];
                ways[r][group] = sum;
            }
        }
        return ways;
    }

    private sealed class Stepper<T>(T[] items, int[] positions, Multiset source)
        : Cursor<T>(items, positions, positions.Length)
    {
        public override bool Step() => StepPast(End);

        // The last slot that can move on to the next group does, and the items after that one follow it.
        public override bool StepPast(int prefixLength)
        {
            for (int slot = prefixLength - 1; slot >= 0; slot--)
            {
                int next = source.StartOfNextGroup(Positions[slot]);
                if (End - slot > Items.Length - next)
                    continue;

                while (slot < End)
                    Place(slot++, next++);
                return true;
            }
            return false;
        }
    }
}
