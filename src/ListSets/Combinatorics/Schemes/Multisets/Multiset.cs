namespace ListSets;

/// <summary>
/// A source laid out in groups of equal values. A row takes each group's items in source order, so it is settled by
/// the group in each slot.
/// </summary>
internal sealed class Multiset
{
    private readonly int[] _groupOf;
    private readonly int[] _starts;

    public Multiset(int[] sizes)
    {
        Sizes = sizes;
        LargestSize = sizes.Length == 0 ? 0 : sizes.Max();
        _groupOf = [.. sizes.SelectMany((size, group) => Enumerable.Repeat(group, size))];
        _starts = new int[sizes.Length + 1];
        for (int group = 0; group < sizes.Length; group++)
            _starts[group + 1] = _starts[group] + sizes[group];
    }

    /// <summary>The number of items in each group. The array must not be changed.</summary>
    public int[] Sizes { get; }

    public int LargestSize { get; }

    public int ItemCount => _groupOf.Length;

    public int GroupCount => Sizes.Length;

    public bool HasRepeats => GroupCount < ItemCount;

    public int GroupOf(int position) => _groupOf[position];

    /// <summary>The position of a group's first item; for the group after the last, the number of items.</summary>
    public int StartOf(int group) => _starts[group];

    /// <summary>The first position that holds a later value; after the last value, the number of items.</summary>
    public int StartOfNextGroup(int position) => _starts[_groupOf[position] + 1];

    /// <summary>The row that has these groups in its slots, or null if it needs more items than a group has.</summary>
    public int[]? PositionsOf(int[] groups)
    {
        // Not an array: a short row must not pay for every group.
        Dictionary<int, int> used = new(groups.Length);
        int[] positions = new int[groups.Length];
        for (int slot = 0; slot < groups.Length; slot++)
        {
            int group = groups[slot];
            _ = used.TryGetValue(group, out int earlier);
            if (earlier == Sizes[group])
                return null;
            positions[slot] = _starts[group] + earlier;
            used[group] = earlier + 1;
        }
        return positions;
    }
}

/// <summary>Rows of one length from a multiset, each once, ascending by their groups.</summary>
internal abstract class MultisetScheme(Multiset source, int length) : Scheme
{
    public sealed override bool CanPrune => true;

    protected Multiset Source => source;

    protected int Length => length;

    public sealed override int[] FirstRow() => Ascending(length);

    public override int[]? Match(int[][] candidates, int[]? floor) =>
        candidates.Length == length ? source.PositionsOf(GroupsOf(SoleCandidates(candidates))) : null;

    protected int[] GroupsOf(int[] positions) => Array.ConvertAll(positions, source.GroupOf);
}
