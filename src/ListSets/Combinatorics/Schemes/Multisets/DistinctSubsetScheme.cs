using System.Numerics;

namespace ListSets;

/// <summary>Every choice of items from a multiset, once, each just before those that extend it.</summary>
/// <remarks>
/// A row takes from none to all of each group. So where a group has r items left, and the later groups give m rows,
/// r times m rows take its next item.
/// </remarks>
internal sealed class DistinctSubsetScheme(Multiset source) : Scheme
{
    public override bool CanPrune => true;

    protected override int CountBitsAtLeast => source.GroupCount;

    public override int[] FirstRow() => [];

    public override int[]? Match(int[][] candidates, int[]? floor)
    {
        int[]? row = source.PositionsOf(Array.ConvertAll(SoleCandidates(candidates), source.GroupOf));
        return row is not null && Positions.Ascend(row) ? row : null;
    }

    // Before a row stand each of its prefixes, and the rows that take an item which it passes.
    public override BigInteger Rank(int[] positions)
    {
        BigInteger rank = positions.Length, later = Count;
        for (int group = 0, slot = 0; slot < positions.Length; group++)
        {
            later /= source.Sizes[group] + 1;
            int left = source.Sizes[group];
            for (; slot < positions.Length && source.GroupOf(positions[slot]) == group; slot++)
                left--;
            if (slot < positions.Length)
                rank += left * later;
        }
        return rank;
    }

    public override int[] Unrank(BigInteger rank)
    {
        List<int> positions = [];
        BigInteger later = Count;
        for (int group = 0; !rank.IsZero; group++)
        {
            later /= source.Sizes[group] + 1;
            int left = source.Sizes[group];
            for (; !rank.IsZero && rank <= left * later; left--, rank--)
                positions.Add(source.StartOf(group + 1) - left);
            if (!rank.IsZero)
                rank -= left * later;
        }
        return [.. positions];
    }

    public override ChoiceGraph Graph() => new SubsetGraph(source.ItemCount, 0, source.ItemCount, source);

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => new Stepper<T>(items, positions, source);

    protected override BigInteger ComputeCount() => Counting.Product(source.Sizes.Select(size => size + BigInteger.One));

    private sealed class Stepper<T>(T[] items, int[] positions, Multiset source)
        : Cursor<T>(items, positions, items.Length)
    {
        public override bool Step()
        {
            int next = End == 0 ? 0 : Positions[End - 1] + 1;
            if (next == Items.Length)
                return StepPast(End);
            Place(End++, next);
            return true;
        }

        public override bool StepPast(int prefixLength)
        {
            for (End = prefixLength; End > 0; End--)
            {
                int next = source.StartOfNextGroup(Positions[End - 1]);
                if (next == Items.Length)
                    continue;

                Place(End - 1, next);
                return true;
            }
            return false;
        }
    }
}
