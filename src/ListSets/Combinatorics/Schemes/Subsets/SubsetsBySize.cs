using System.Numerics;

namespace ListSets;

/// <summary>The combinations of each size in turn, for sizes with 0 &lt;= min &lt;= max &lt;= n.</summary>
internal sealed class SubsetsBySize(int n, int minSize, int maxSize) : Scheme
{
    public override string PrunableTwin =>
        Invariant($"AllSubsets({minSize}, {maxSize}), or to keep this order, AllSets(size) for each size in turn");

    protected override int CountBitsAtLeast => Math.Min(Math.Min(maxSize, n - minSize), n / 2);

    public override int[]? Match(int[][] candidates, int[]? floor) =>
        candidates.Length >= minSize && candidates.Length <= maxSize ? SoleCandidates(candidates) : null;

    public override BigInteger Rank(int[] positions) =>
        Counting.Binomials(n, minSize, positions.Length - 1)
        + new CombinationScheme(n, positions.Length).Rank(positions);

    public override int[] FirstRow() => Ascending(minSize);

    public override int[] Unrank(BigInteger rank)
    {
        int size = minSize;
        for (BigInteger rows = Counting.Binomial(n, size); rank >= rows; rows = NextBinomial(rows, size++))
            rank -= rows;
        return new CombinationScheme(n, size).Unrank(rank);
    }

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) =>
        new CombinationCursor<T>(items, positions, gap: 1, maxSize);

    protected override BigInteger ComputeCount() => Counting.Binomials(n, minSize, maxSize);

    private BigInteger NextBinomial(BigInteger binomial, int size) => binomial * (n - size) / (size + 1);
}
