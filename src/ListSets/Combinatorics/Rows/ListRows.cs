using System.Runtime.InteropServices;

namespace ListSets;

/// <summary>Rows that are lists of a source's items.</summary>
internal sealed class ListRows<T>(T[] items, IEqualityComparer<T>? comparer = null)
    : ItemRows<T, ImmutableArray<T>>(items)
{
    private readonly IEqualityComparer<T> _comparer = comparer ?? EqualityComparer<T>.Default;

    private ValueIndex<T> Index => field ??= new(Items, _comparer);

    public override int[][]? Candidates(ImmutableArray<T> row)
    {
        int[][] candidates = [.. Initialised(row).Select(Index.PositionsOf)];
        return candidates.Any(slot => slot.Length == 0) ? null : candidates;
    }

    public override int[] PositionsOf(T item) => Index.PositionsOf(item);

    public override int FirstLike(int position) => PositionsOf(Items[position]) is [int first, ..] ? first : position;

    public override bool HasItemsOf(ItemRows<T, ImmutableArray<T>> other) =>
        new SequenceEquality<T>(_comparer).AreEqual(Items, other.Items)
        && new SequenceEquality<T>(((ListRows<T>)other)._comparer).AreEqual(Items, other.Items);

    public override ImmutableArray<T> ToRow(ReadOnlySpan<T> row) =>
        ImmutableCollectionsMarshal.AsImmutableArray(row.ToArray());
}
