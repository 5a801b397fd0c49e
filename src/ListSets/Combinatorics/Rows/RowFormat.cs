namespace ListSets;

/// <summary>Translates between a scheme's positions and the rows that callers see.</summary>
internal abstract class RowFormat<TRow>
{
    public abstract TRow RowAt(int[] positions);

    public abstract IEnumerator<TRow> Enumerate(RankWindow window);

    /// <summary>
    /// For each slot of the row, the ascending positions that hold its value; null if the row cannot be one of ours.
    /// </summary>
    public abstract int[][]? Candidates(TRow row);
}

/// <summary>A format whose rows are made from a span of the items at a row's positions.</summary>
internal abstract class RowFormat<T, TRow>(T[] items) : RowFormat<TRow>
{
    public T[] Items { get; } = items;

    public sealed override TRow RowAt(int[] positions) =>
        ToRow(Array.ConvertAll(positions, position => Items[position]));

    public override IEnumerator<TRow> Enumerate(RankWindow window)
    {
        var walk = new RowWalk<T>(window, Items);
        while (walk.MoveNext())
            yield return ToRow(walk.Current);
    }

    /// <summary>A row that outlives the span.</summary>
    public abstract TRow ToRow(ReadOnlySpan<T> row);

    protected static ImmutableArray<TItem> Initialised<TItem>(ImmutableArray<TItem> row) => row.IsDefault
        ? throw new ArgumentNullException(nameof(row), "The row is a default ImmutableArray. Pass [] for an empty row.")
        : row;
}

/// <summary>
/// A format whose rows are lists or sets of the caller's own items, which rules and questions can name.
/// </summary>
internal abstract class ItemRows<T, TRow>(T[] items) : RowFormat<T, TRow>(items)
{
    /// <summary>The ascending positions of the items that equal this one. The array must not be changed.</summary>
    public abstract int[] PositionsOf(T item);

    /// <summary>The first position that holds the same value as this one.</summary>
    public abstract int FirstLike(int position);

    /// <summary>Whether each position means the same item in both.</summary>
    public abstract bool HasItemsOf(ItemRows<T, TRow> other);
}
