using System.Numerics;

namespace ListSets;

/// <summary>The scheme of an impossible request, such as 5 of 3. Every other scheme has at least one row.</summary>
internal sealed class NoRows(bool canPrune) : Scheme
{
    public static readonly NoRows Instance = new(canPrune: true);

    /// <summary>For subsets by size, which refuse a rule however few items there are.</summary>
    public static readonly NoRows BySize = new(canPrune: false);

    public override bool CanPrune => canPrune;

    public override string PrunableTwin => "AllSubsets(minSize, maxSize)";

    protected override int CountBitsAtLeast => -1;

    public override int[]? Match(int[][] candidates, int[]? floor) => null;

    public override BigInteger Rank(int[] positions) => throw new NotSupportedException();

    public override int[] Unrank(BigInteger rank) => throw new NotSupportedException();

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => throw new NotSupportedException();

    protected override BigInteger ComputeCount() => 0;
}
