using System.Runtime.InteropServices;

namespace ListSets;

/// <summary>Rows that are lists of a source's items.</summary>
internal sealed class ListRows<T>(T[] items, IEqualityComparer<T>? comparer = null)
    : RowFormat<T, ImmutableArray<T>>(items)
{
    private ValueIndex<T> Index => field ??= new(Items, comparer);

    public override int[][]? Candidates(ImmutableArray<T> row)
    {
        int[][] candidates = [.. Initialised(row).Select(Index.PositionsOf)];
        return candidates.Any(slot => slot.Length == 0) ? null : candidates;
    }

    public override ImmutableArray<T> ToRow(ReadOnlySpan<T> row) =>
        ImmutableCollectionsMarshal.AsImmutableArray(row.ToArray());
}
