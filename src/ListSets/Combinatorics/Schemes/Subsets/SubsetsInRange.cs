using System.Numerics;

namespace ListSets;

/// <summary>The rows of <see cref="LexicographicSubsets"/> of some sizes, with 0 &lt;= min &lt;= max &lt;= n.</summary>
internal sealed class SubsetsInRange(int n, int minSize, int maxSize) : Scheme
{
    public override bool CanPrune => true;

    protected override int CountBitsAtLeast => Math.Min(Math.Min(maxSize, n - minSize), n / 2);

    public override int[]? Match(int[][] candidates, int[]? floor) =>
        candidates.Length >= minSize && candidates.Length <= maxSize ? SubsetSearch.First(candidates, floor) : null;

    public override int[] FirstRow() => Ascending(minSize);

    // Before a row stand each of its prefixes that is long enough, and the rows that take an item which it passes.
    public override BigInteger Rank(int[] positions)
    {
        var counts = new SubsetCounts(n, minSize, maxSize);
        BigInteger rank = 0;
        foreach (int position in positions)
        {
            rank += counts.Rows + (counts.HasTheEmptyOne ? 1 : 0);
            counts.PassTo(n - position);
            rank -= counts.Rows;
            counts.Take();
        }
        return rank;
    }

    public override int[] Unrank(BigInteger rank)
    {
        var counts = new SubsetCounts(n, minSize, maxSize);
        List<int> positions = [];
        while (!(counts.HasTheEmptyOne && rank.IsZero))
        {
            // The counts have the empty subset last, where the order has it first.
            BigInteger rowsFromIt = counts.Rows - rank + (counts.HasTheEmptyOne ? 1 : 0);
            counts.PassToRow(rowsFromIt);
            rank = counts.Rows - rowsFromIt;
            positions.Add(n - counts.Ahead);
            counts.Take();
        }
        return [.. positions];
    }

    public override ChoiceGraph Graph() => new SubsetGraph(n, minSize, maxSize);

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) =>
        new Stepper<T>(items, positions, minSize, maxSize);

    protected override BigInteger ComputeCount() => Counting.Binomials(n, minSize, maxSize);

    private sealed class Stepper<T>(T[] items, int[] positions, int minSize, int maxSize)
        : Cursor<T>(items, positions, maxSize)
    {
        public override bool Step()
        {
            int next = End == 0 ? 0 : Positions[End - 1] + 1;
            if (End == Buffer.Length || next == Items.Length)
                return StepPast(End);
            Place(End++, next);
            return true;
        }

        public override bool StepPast(int prefixLength)
        {
            for (int slot = prefixLength - 1; slot >= 0; slot--)
            {
                int position = Positions[slot] + 1, end = Math.Max(slot + 1, minSize);
                if (position + (end - slot) > Items.Length)
                    continue;

                for (End = slot; End < end; End++)
                    Place(End, position++);
                return true;
            }
            return false;
        }
    }
}
