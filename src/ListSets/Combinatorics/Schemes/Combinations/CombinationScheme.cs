using System.Numerics;

namespace ListSets;

/// <summary>k of n positions, strictly ascending, for k at most n.</summary>
/// <remarks>Counted from the far end, the positions are the combinadic of the number of rows after this one.</remarks>
internal sealed class CombinationScheme(int n, int k) : LexicographicScheme(k)
{
    protected override int CountBitsAtLeast => Math.Min(Length, n - Length);

    public override BigInteger Rank(int[] positions) => Count - 1 - Combinadic.ToNumber(Mirror(positions), n, Count);

    public override int[] FirstRow() => Ascending(Length);

    public override int[] Unrank(BigInteger rank) => Mirror(Combinadic.ToTops(Count - 1 - rank, n, Length, Count));

    public override ChoiceGraph Graph() => new SubsetGraph(n, Length, Length);

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => CombinationScripts.Suit(n, Length)
        ? new ScriptedCombinationCursor<T>(items, positions)
        : new CombinationCursor<T>(items, positions, gap: 1, Length);

    protected override BigInteger ComputeCount() => Counting.Binomial(n, Length);

    protected override (int First, int End) Choices(ReadOnlySpan<int> prefix) =>
        (prefix.IsEmpty ? 0 : prefix[^1] + 1, n);

    private int[] Mirror(int[] positions) => Array.ConvertAll(positions, position => n - 1 - position);
}
