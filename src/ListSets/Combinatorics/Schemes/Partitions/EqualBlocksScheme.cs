using System.Numerics;

namespace ListSets;

/// <summary>The rows of <see cref="PartitionScheme"/> that have a given number of blocks, all of one size.</summary>
internal sealed class EqualBlocksScheme(int blocks, int size) : Scheme
{
    private readonly int[] _sizes = [.. Enumerable.Repeat(size, blocks)];

    protected override int CountBitsAtLeast => Math.Max(0, blocks - 1) * (size - 1);

    public override int[]? Match(int[][] candidates, int[]? floor)
    {
        int[] row = SoleCandidates(candidates);
        bool isEven = row.GroupBy(block => block).All(block => block.Count() == size);
        return isEven && PartitionScheme.CountBlocks(row) == blocks ? row : null;
    }

    public override BigInteger Rank(int[] positions) => NewRanker().Rank(positions);

    public override int[] FirstRow() => Array.ConvertAll(Ascending(blocks * size), element => element / size);

    public override int[] Unrank(BigInteger rank) => NewRanker().Unrank(rank);

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => new Stepper<T>(items, positions, _sizes);

    // The least element that is left chooses its companions, block after block.
    protected override BigInteger ComputeCount() =>
        Counting.Product(Enumerable.Range(1, blocks).Select(left => Counting.Binomial((left * size) - 1, size - 1)));

    private GroupFillRanker NewRanker() => new(_sizes, Count, groupsAreAlike: true);

    private sealed class Stepper<T>(T[] items, int[] positions, int[] sizes)
        : SeatingCursor<T>(items, positions, sizes, positions)
    {
        protected override bool GroupsAreAlike => true;

        protected override int GroupOf(int position) => position;

        protected override int PositionOf(int group, int seat) => group;
    }
}
