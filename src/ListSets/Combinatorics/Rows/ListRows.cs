using System.Runtime.InteropServices;

namespace ListSets;

/// <summary>Rows that are lists of a source's items.</summary>
internal sealed class ListRows<T>(T[] items, IEqualityComparer<T>? comparer = null) : RowFormat<T, ImmutableArray<T>>(items)
{
    private readonly ValueIndex<T> _index = new(items, comparer);

    public override int[][]? Candidates(ImmutableArray<T> row)
    {
        int[][] candidates = [.. Initialised(row).Select(_index.PositionsOf)];
        return candidates.Any(slot => slot.Length == 0) ? null : candidates;
    }

    protected override ImmutableArray<T> Keep(ReadOnlySpan<T> row) => ImmutableCollectionsMarshal.AsImmutableArray(row.ToArray());
}
