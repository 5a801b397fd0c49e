using System.Diagnostics;

namespace ListSets;

/// <summary>
/// The elements of a set as an array under two patches: a long one that versions share, and a short one that each
/// edit copies. It never changes, but for its counts of reads and its index.
/// </summary>
internal sealed partial class PendingEdits<T> : KernelHolder<T>, IEditedList<T>
{
    private const int MaxRecentEdits = 32;

    // A read through the patches costs about as much extra as folding this many elements.
    private const int ElementsPerRead = 32;

    // A version that is read whole only a few times, as in an undo history, should go on sharing its array.
    private const int PassesBeforeFold = 4;

    public GrowingIndex<T> Growing;

    private readonly OlderEdits<T> _older;
    private readonly Patch<T> _recent;
    private readonly int _recentAge;

    // Threads may lose each other's counts, which only delays the fold.
    private int _reads;
    private int _stretchesRead;

    /// <summary>An array with no edits yet.</summary>
    public PendingEdits(Kernel<T> kernel, T[] items)
        : this(kernel, new(items, Patch<T>.None, 0), Patch<T>.None, 0, items.Length)
    {
    }

    private PendingEdits(Kernel<T> kernel, OlderEdits<T> older, in Patch<T> recent, int recentAge, int count)
        : base(kernel)
    {
        _older = older;
        _recent = recent;
        _recentAge = recentAge;
        Count = count;
    }

    public int Count { get; }

    public bool IsFull => _recentAge >= MaxRecentEdits;

    /// <summary>Whether the reads so far have cost as much as a fold.</summary>
    public bool IsReadOften => _reads > Count / ElementsPerRead;

    /// <summary>Whether several passes have been made, at the cost of a fold.</summary>
    public bool IsPassedOften => _stretchesRead > StretchesBeforeFold;

    private int StretchesBeforeFold =>
        Math.Max(Count / ElementsPerRead, PassesBeforeFold * (1 + _older.Patch.MaxBreaks + _recent.MaxBreaks));

    public T this[int index]
    {
        get
        {
            int inOlder = _recent.Trace(index);
            if (inOlder < 0)
                return _recent.Added(inOlder);
            int inArray = _older.Patch.Trace(inOlder);
            return inArray < 0 ? _older.Patch.Added(inArray) : _older.Items[inArray];
        }
    }

    /// <summary>The elements around an index, as far as the nearest edit on each side.</summary>
    public Stretch<T> Around(int index)
    {
        int before = index, after = Count - index - 1;
        int inOlder = _recent.Trace(index, ref before, ref after);
        if (inOlder < 0)
            return _recent.AddedAlone(inOlder);
        int inArray = _older.Patch.Trace(inOlder, ref before, ref after);
        return inArray < 0 ? _older.Patch.AddedAlone(inArray) : new(_older.Items, inArray, before, after);
    }

    /// <summary>Whether so many reads, beside those so far, still cost less than a fold.</summary>
    public bool CanAfford(int reads) => (long)_reads + reads <= Count / ElementsPerRead;

    public void CountReads(int reads) => _reads += reads;

    public void CountStretch() => _stretchesRead++;

    /// <summary>A copy costs as much as a pass.</summary>
    public void CountCopy() => _stretchesRead += StretchesBeforeFold / PassesBeforeFold;

    public PendingEdits<T> Insert(int index, T item) =>
        new(Kernel, _older, _recent.Insert(index, item), _recentAge + 1, Count + 1);

    public PendingEdits<T> RemoveAt(int index)
    {
        bool mayChange = !Kernel.ElementsCannotChange && (_recent.HidesChangeable || Kernel.MayChange(this[index]));
        return new(Kernel, _older, _recent.RemoveAt(index, mayChange), _recentAge + 1, Count - 1);
    }

    /// <summary>Inserts a batch straight into the long patch. The indices are those in the result.</summary>
    public PendingEdits<T> InsertAll(T[] items, int[] indices)
    {
        OlderEdits<T> older = _recentAge == 0 ? _older : _older.Then(_recent, _recentAge);
        older = older.Then(new Patch<T>(items, indices, removed: []), items.Length);
        return new(Kernel, older, Patch<T>.None, 0, Count + items.Length);
    }

    /// <summary>The same elements, with the short patch emptied into the long one.</summary>
    public PendingEdits<T> WithRoom() => new(Kernel, _older.Then(_recent, _recentAge), Patch<T>.None, 0, Count);

    [Conditional("DEBUG")]
    public void CheckInvariants()
    {
        // The long patch is checked only when it is new, or each edit would cost a pass over it.
        Debug.Assert(_recent.IsValid && (_recentAge > 1 || _older.Patch.IsValid), "The indices of edits ascend.");
        Debug.Assert(Count == _older.Items.Length + _older.Patch.Growth + _recent.Growth, "The patches give the count.");
        Debug.Assert(_recentAge <= MaxRecentEdits, "The short patch stays short.");
    }

    public T[] Fold() => _older.Patch.Then(_recent).Apply(_older.Items);
}
