namespace ListSets;

// Membership. A set that is asked often enough builds an index; no answer depends on whether it has.
public sealed partial class ListSet<T> : IMayBeFixed
{
    // Below this, a search is as quick as a hash.
    private const int MinCountForIndex = 16;

    // Threads may lose each other's counts, which only delays the index.
    private int _lookups;

    internal bool HasIndex => _holder is LookupIndex<T>;

    bool IMayBeFixed.HoldsFixedValues() => FixedValues.All(Kernel, ItemsOrCopy());

    /// <summary>The index of the value, or a negative number.</summary>
    private int Find(T value)
    {
        if (Count >= MinCountForIndex && IndexForLookup() is LookupIndex<T> index)
        {
            int position = index.Find(value);
            if (position != LookupIndex<T>.Unknown)
                return position;
        }
        return Search(value);
    }

    /// <summary>The index, if there is one by now. Until then, this counts as a lookup.</summary>
    private LookupIndex<T>? IndexForLookup() => _holder as LookupIndex<T> ?? CountLookup();

    private LookupIndex<T>? CountLookup()
    {
        // By then the searches have cost about as much as the index will. The count stops there, index or none.
        if (_folded is not T[] items)
            return null;
        int due = 32 + (items.Length / 4);
        if (_lookups >= due || ++_lookups < due || LookupIndex<T>.TryBuild(Kernel, items) is not { } index)
            return null;

        Volatile.Write(ref _holder, index);
        return index;
    }
}
