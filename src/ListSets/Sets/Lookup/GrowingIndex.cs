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
    private const double AdditionsPerRootOfCount = 7.5;

    public LookupIndex<T>? Index;

    // Threads may lose each other's counts, which only delays the index.
    private int _lookups;
    private int _additions;

    public void CountLookup(Tree<T> elements, int due)
    {
        _lookups = Math.Min(_lookups + 1, due);
        if (_lookups < due || IsShortBranch(elements.Count))
            return;

        _lookups = (int)Math.Max(int.MinValue, -(long)LookupsPerElementAfterFailure * elements.Count);
        Volatile.Write(ref Index, LookupIndex<T>.TryBuild(elements.Kernel, elements.ToArray(), withRoom: true));
    }

    /// <summary>
    /// Gives what the version with one more item takes over. Of several that ask, one gets the index.
    /// </summary>
    public GrowingIndex<T> HandOn(T added) =>
        new() { _lookups = _lookups, _additions = _additions + 1, Index = Drop()?.With(added) };

    /// <summary>Ends this version's part in the line, and returns the index if it still had one.</summary>
    public LookupIndex<T>? Drop()
    {
        (_lookups, _additions) = (0, 0);
        return Index is null ? null : Interlocked.Exchange(ref Index, null);
    }

    // A short branch shares nearly all its memory, so an index would multiply what it keeps alive. A line is long once
    // it has added a fair part of its elements or, in a large set, enough to have leaves of its own all over the tree.
    private readonly bool IsShortBranch(int count) =>
        _additions < count / ElementsPerAddition && _additions < AdditionsPerRootOfCount * Math.Sqrt(count);
}
