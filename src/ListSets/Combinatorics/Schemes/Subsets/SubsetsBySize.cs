using System.Numerics;

namespace ListSets;

/// <summary>The combinations of each size in turn, for sizes with 0 &lt;= min &lt;= max &lt;= n.</summary>
internal sealed class SubsetsBySize(int n, int minSize, int maxSize) : Scheme
{
    protected override int CountBitsAtLeast => Math.Min(Math.Min(maxSize, n - minSize), n / 2);

    public override int[]? Match(int[][] candidates, int[]? floor) =>
        candidates.Length >= minSize && candidates.Length <= maxSize ? SoleCandidates(candidates) : null;

    public override BigInteger Rank(int[] positions) =>
        CountBelow(positions.Length) + new CombinationScheme(n, positions.Length).Rank(positions);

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

    protected override BigInteger ComputeCount() =>
        maxSize - minSize == n ? Counting.PowerOfTwo(n) : CountBelow(maxSize + 1);

    private BigInteger CountBelow(int endSize)
    {
        BigInteger total = 0, rows = Counting.Binomial(n, minSize);
        for (int size = minSize; size < endSize; rows = NextBinomial(rows, size++))
            total += rows;
        return total;
    }

    private BigInteger NextBinomial(BigInteger binomial, int size) => binomial * (n - size) / (size + 1);
}
