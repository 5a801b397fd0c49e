namespace ListSets;

/// <summary>
/// What a set hands on to the result of its <c>Add</c>: counts of lookups and additions, and then the index that they
/// have earned. All move and are not copied, so that branches do not each build an index, and no version keeps a later
/// element alive.
/// </summary>
internal struct GrowingIndex<T>
{
    // After a failure, the next try waits until it is a small part of the work.
    private const int LookupsPerElementAfterFailure = 4;

    private const int ElementsPerAddition = 8;

    public LookupIndex<T>? Index;

    // Threads may lose each other's counts, which only delays the index.
    private int _lookups;
    private int _additions;

    /// <summary>Whether a fold would lose anything.</summary>
    public readonly bool IsInUse => Index is not null || _lookups > 0;

    public void CountLookup(PendingEdits<T> elements, int due)
    {
        _lookups = Math.Min(_lookups + 1, due);
        if (_lookups < due || IsShortBranch(elements.Count))
            return;

        _lookups = (int)Math.Max(int.MinValue, -(long)LookupsPerElementAfterFailure * elements.Count);
        Volatile.Write(ref Index, LookupIndex<T>.TryBuild(elements.Kernel, elements.Fold(), withRoom: true));
    }

    /// <summary>
    /// Takes over from the version to which the items were added. Of several that try, one gets the index.
    /// </summary>
    public void TakeOver(ref GrowingIndex<T> parent, ReadOnlySpan<T> added)
    {
        (_lookups, _additions) = (parent._lookups, parent._additions + added.Length);
        LookupIndex<T>? index = parent.Drop();
        foreach (T item in added)
            index = index?.With(item);
        Index = index;
    }

    /// <summary>Ends this version's part in the line, and returns the index if it still had one.</summary>
    public LookupIndex<T>? Drop()
    {
        (_lookups, _additions) = (0, 0);
        return Index is null ? null : Interlocked.Exchange(ref Index, null);
    }

    // A short branch shares nearly all its memory, so an index would multiply what it keeps alive. A line is long once
    // it has added a fair part of its elements, or so many that it has had to copy the array anyway.
    private readonly bool IsShortBranch(int count) =>
        _additions < count / ElementsPerAddition && _additions < OlderEdits<T>.EditsBetweenFolds(count);
}
