using System.Numerics;

namespace ListSets;

/// <summary>k of n positions, strictly ascending, for k at most n.</summary>
internal sealed class CombinationScheme(int n, int k) : LexicographicScheme(k)
{
    protected override int CountBitsAtLeast => Math.Min(Length, n - Length);

    public override BigInteger Rank(int[] positions)
    {
        BigInteger rank = 0, rows = Count;
        for (int position = 0, slot = 0; slot < Length; position++)
        {
            BigInteger taking = RowsTaking(position, slot, rows);
            if (positions[slot] == position)
                (rows, slot) = (taking, slot + 1);
            else
                (rows, rank) = (rows - taking, rank + taking);
        }
        return rank;
    }

    public override int[] Unrank(BigInteger rank)
    {
        int[] positions = new int[Length];
        int position = 0, slot = 0;
        for (BigInteger rows = rank.IsZero ? 0 : Count; !rank.IsZero; position++)
        {
            BigInteger taking = RowsTaking(position, slot, rows);
            if (rank < taking)
                (rows, positions[slot++]) = (taking, position);
            else
                (rows, rank) = (rows - taking, rank - taking);
        }
        while (slot < Length)
            positions[slot++] = position++;
        return positions;
    }

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => new CombinationCursor<T>(items, positions, gap: 1, Length);

    protected override BigInteger ComputeCount() => Counting.Binomial(n, Length);

    protected override (int First, int End) Choices(ReadOnlySpan<int> prefix) => (prefix.IsEmpty ? 0 : prefix[^1] + 1, n);

    /// <summary>Of the rows that fill this slot from this position or a later one, how many take this position.</summary>
    private BigInteger RowsTaking(int position, int slot, BigInteger rows) => rows * (Length - slot) / (n - position);
}
