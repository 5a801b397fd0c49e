namespace ListSets;

/// <summary>Rows that are lists of blocks. The cursor's row gives the block of each element.</summary>
internal sealed class PartitionRows<T>(ListSet<T> source)
    : RowFormat<int, ImmutableArray<ListSet<T>>>([.. Enumerable.Range(0, source.Count)])
{
    public override int[][]? Candidates(ImmutableArray<ListSet<T>> row)
    {
        int[][] blockOf = new int[source.Count][];
        for (int block = 0; block < Initialised(row).Length; block++)
        {
            if (row[block] is not { IsEmpty: false } elements || !source.HasSameOrder(elements))
                return null;
            foreach (int index in elements.Select(source.IndexOf))
            {
                if (index < 0 || blockOf[index] is not null)
                    return null;
                blockOf[index] = [block];
            }
        }
        return blockOf.Any(slot => slot is null) ? null : blockOf;
    }

    protected override ImmutableArray<ListSet<T>> ToRow(ReadOnlySpan<int> row)
    {
        int[] sizes = new int[row.Length];
        foreach (int block in row)
            sizes[block]++;

        T[][] blocks = [.. sizes.TakeWhile(size => size > 0).Select(size => new T[size])];
        for (int index = row.Length - 1; index >= 0; index--)
            blocks[row[index]][--sizes[row[index]]] = source[index];
        return [.. blocks.Select(source.WithSortedUnchecked)];
    }
}
