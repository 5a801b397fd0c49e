namespace ListSets;

/// <summary>Rows that are subsets of a set, with its comparer.</summary>
internal sealed class SetRows<T>(ListSet<T> source) : RowFormat<T, ListSet<T>>(source.Items)
{
    public override int[][]? Candidates(ListSet<T> row)
    {
        ArgumentNullException.ThrowIfNull(row);
        int[] positions = Array.ConvertAll(row.Items, source.IndexOf);
        bool ascending = positions.Select((position, slot) => position > (slot == 0 ? -1 : positions[slot - 1])).All(rises => rises);
        return ascending && source.HasSameOrder(row) ? Array.ConvertAll(positions, position => new[] { position }) : null;
    }

    // The inherited loop is shared among all reference types of row, so it cannot inline Keep.
    public override IEnumerator<ListSet<T>> Enumerate(RankWindow window)
    {
        var walk = new RowWalk<T>(window, Items);
        while (walk.MoveNext())
            yield return Keep(walk.Current);
    }

    protected override ListSet<T> Keep(ReadOnlySpan<T> row) => source.WithSortedUnchecked(row.ToArray());
}
