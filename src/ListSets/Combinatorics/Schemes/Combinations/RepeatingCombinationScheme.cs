using System.Numerics;

namespace ListSets;

/// <summary>k of n positions, never descending, for n at least 1.</summary>
internal sealed class RepeatingCombinationScheme(int n, int k) : LexicographicScheme(k)
{
    // Adding its slot to each position gives a plain combination of n + k - 1, of the same rank.
    private readonly CombinationScheme _spread = new(checked(n + k - 1), k);

    protected override int CountBitsAtLeast => Math.Min(Length, n - 1);

    public override BigInteger Rank(int[] positions) =>
        _spread.Rank([.. positions.Select((position, slot) => position + slot)]);

    public override int[] FirstRow() => new int[Length];

    public override int[] Unrank(BigInteger rank) =>
        [.. _spread.Unrank(rank).Select((position, slot) => position - slot)];

    public override ChoiceGraph Graph() => new ProductGraph([.. Enumerable.Repeat((0, n), Length)], neverDescends: true);

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) =>
        new CombinationCursor<T>(items, positions, gap: 0, Length);

    protected override BigInteger ComputeCount() => _spread.Count;

    protected override (int First, int End) Choices(ReadOnlySpan<int> prefix) => (prefix.IsEmpty ? 0 : prefix[^1], n);
}
