namespace ListSets;

// Membership. A set that is asked often enough builds an index; no answer depends on whether it has.
public sealed partial class ListSet<T>
{
    // Below this, a search is as quick as a hash.
    private const int MinCountForIndex = 16;

    // Threads may lose each other's counts, which only delays the index.
    private int _lookups;

    internal bool HasIndex => Index is not null;

    /// <summary>The index of the value, or a negative number.</summary>
    private int Find(T value)
    {
        if (IndexForLookup() is LookupIndex<T> index)
        {
            int position = index.Find(value);
            if (position != LookupIndex<T>.Unknown)
                return position;
        }
        return Search(value);
    }

    /// <summary>The index, if there is one by now. Until then, this counts as a lookup.</summary>
    private LookupIndex<T>? IndexForLookup() =>
        ItemsAtHand is { Length: >= MinCountForIndex } items ? Index ?? CountLookup(items) : null;

    private LookupIndex<T>? CountLookup(T[] items)
    {
        // By then the searches have cost about as much as the index will. The count stops there, index or none.
        int due = 32 + (items.Length / 4);
        if (_lookups >= due)
            return null;
        if (++_lookups < due)
            return null;
        if (LookupIndex<T>.TryBuild(Kernel, items) is not LookupIndex<T> index)
            return null;

        Index = index;
        return index;
    }
}
