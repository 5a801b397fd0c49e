namespace ListSets;

/// <summary>Rows that are subsets of a set, with its comparer.</summary>
internal sealed class SetRows<T>(ListSet<T> source) : ItemRows<T, ListSet<T>>(source.Items)
{
    public override int[][]? Candidates(ListSet<T> row)
    {
        ArgumentNullException.ThrowIfNull(row);
        if (!source.HasSameOrder(row))
            return null;

        // The positions rise, unless an element is absent or the comparer contradicts itself.
        int[][] candidates = new int[row.Count][];
        for (int slot = 0, previous = -1; slot < row.Count; slot++)
        {
            int position = source.IndexOf(row[slot]);
            if (position <= previous)
                return null;
            candidates[slot] = [position];
            previous = position;
        }
        return candidates;
    }

    public override int[] PositionsOf(T item) => source.IndexOf(item) is int position and >= 0 ? [position] : [];

    public override int FirstLike(int position) => position;

    public override bool HasItemsOf(ItemRows<T, ListSet<T>> other) => source == other.ToRow(other.Items);

    // The inherited loop is shared among all reference types of row, so it cannot inline ToRow.
    public override IEnumerator<ListSet<T>> Enumerate(RankWindow window)
    {
        var walk = new RowWalk<T>(window, Items);
        while (walk.MoveNext())
            yield return ToRow(walk.Current);
    }

    public override ListSet<T> ToRow(ReadOnlySpan<T> row) => source.WithSortedUnchecked(row.ToArray());
}
