using System.Runtime.InteropServices;

namespace ListSets;

/// <summary>Rows that are lists of blocks. The cursor's row gives the block of each element.</summary>
/// <remarks>It is apart because Mono's full AOT crashes on passing an immutable array of a generic class.</remarks>
internal abstract class BlockRows<TBlock>(int count)
    : RowFormat<int, ImmutableArray<TBlock>>([.. Enumerable.Range(0, count)])
{
    public sealed override int[][]? Candidates(ImmutableArray<TBlock> row) => CandidatesOf([.. Initialised(row)]);

    public sealed override ImmutableArray<TBlock> ToRow(ReadOnlySpan<int> row) =>
        ImmutableCollectionsMarshal.AsImmutableArray(BlocksOf(row));

    protected abstract int[][]? CandidatesOf(TBlock[] row);

    protected abstract TBlock[] BlocksOf(ReadOnlySpan<int> row);
}

internal sealed class PartitionRows<T>(ListSet<T> source) : BlockRows<ListSet<T>>(source.Count)
{
    protected override int[][]? CandidatesOf(ListSet<T>[] row)
    {
        int[][] blockOf = new int[source.Count][];
        for (int block = 0; block < row.Length; block++)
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

    protected override ListSet<T>[] BlocksOf(ReadOnlySpan<int> row)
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
