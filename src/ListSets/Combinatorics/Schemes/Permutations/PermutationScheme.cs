using System.Numerics;

namespace ListSets;

/// <summary>k of n positions in every order, for k at most n.</summary>
/// <remarks>The rank is the Lehmer code: each slot's digit counts the unused positions below its own.</remarks>
internal sealed class PermutationScheme(int n, int k) : LexicographicScheme(k)
{
    protected override int CountBitsAtLeast => Math.Max(0, Math.Min(Length, n - 1));

    protected override bool ForbidsReuse => true;

    private MixedRadix Radix => field ??= new([.. Enumerable.Range(0, Length).Select(slot => n - slot)]);

    public override BigInteger Rank(int[] positions) => Radix.ToNumber(DigitsOf(positions));

    public override int[] FirstRow() => Ascending(Length);

    public override int[] Unrank(BigInteger rank) =>
        Array.ConvertAll(Radix.ToDigits(rank), UnusedPositions.Of(n, Length).TakeAt);

    public override ChoiceGraph Graph() => new OrderGraph(n, Length);

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) =>
        new PermutationCursor<T>(items, WithUnused(positions), DigitsOf(positions));

    protected override BigInteger ComputeCount() => Radix.Count;

    protected override (int First, int End) Choices(ReadOnlySpan<int> prefix) => (0, n);

    private int[] DigitsOf(int[] positions) => Array.ConvertAll(positions, UnusedPositions.Of(n, Length).Take);

    /// <summary>The row, followed by the unused positions in ascending order.</summary>
    private int[] WithUnused(int[] positions)
    {
        if (Length == n)
            return positions;

        bool[] used = new bool[n];
        foreach (int position in positions)
            used[position] = true;
        return [.. positions, .. Enumerable.Range(0, n).Where(position => !used[position])];
    }
}
