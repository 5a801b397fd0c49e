namespace ListSets;

/// <summary>
/// What a set hands on to the result of its <c>Add</c>: a count of lookups, and then the index that they have earned.
/// Both move and are not copied, so that branches do not each build one, and no version keeps a later element alive.
/// </summary>
internal struct GrowingIndex<T>
{
    // After a failure, the next try waits until it is a small part of the work.
    private const int LookupsPerElementAfterFailure = 4;

    public LookupIndex<T>? Index;

    // Threads may lose each other's counts, which only delays the index.
    private int _lookups;

    /// <summary>Whether a fold would lose anything.</summary>
    public readonly bool IsInUse => Index is not null || _lookups > 0;

    public void CountLookup(PendingEdits<T> elements, int due)
    {
        if (++_lookups < due)
            return;

        _lookups = (int)Math.Max(int.MinValue, -(long)LookupsPerElementAfterFailure * elements.Count);
        Volatile.Write(ref Index, LookupIndex<T>.TryBuild(elements.Kernel, elements.Fold(), withRoom: true));
    }

    /// <summary>
    /// Takes over from the version to which the items were added. Of several that try, one gets the index.
    /// </summary>
    public void TakeOver(ref GrowingIndex<T> parent, ReadOnlySpan<T> added)
    {
        _lookups = parent._lookups;
        parent._lookups = 0;

        LookupIndex<T>? index = parent.Index is null ? null : Interlocked.Exchange(ref parent.Index, null);
        foreach (T item in added)
            index = index?.With(item);
        Index = index;
    }
}
