using System.Diagnostics;

namespace ListSets;

// The only code that touches a set's storage. A set is in one of four states, and no answer depends on which.
//
//   State     _folded     _holder                                   How a set comes to be in it
//   -------   ---------   ---------------------------------------   ---------------------------------------------
//   Plain     the array   the Kernel                                Made at once, or by an edit of a small set
//   Indexed   the array   a LookupIndex over that array             Never made so
//   Edited    null        PendingEdits                              Made by an edit of a set of 256 or more
//   Growing   null        PendingEdits that hold a GrowingIndex     Made by an Add to a growing set
//
// A set's elements never change, but reading or editing it can change its state:
//
//   From              To        When
//   ---------------   -------   ------------------------------------------------------------------------------
//   Edited, Growing   Plain     It is folded: its whole array is needed, or reads have cost as much as a fold
//   Edited            Growing   Its line of versions has added and looked up enough to earn an index
//   Growing           Edited    It is edited. An Add hands the index to the result, and a removal drops it
//   Any other         Indexed   It has itself been asked often, and no index has answered
//
// Threads may race to make any of these changes. Nothing leads from an array back to edits.
public sealed partial class ListSet<T>
{
    // Below this, copying the array is as quick as keeping an edit.
    private const int MinCountForEdits = 256;

    // Null while edits are pending. A fold sets this first, and only then lets the edits go.
    private T[]? _folded;

    // The kernel, or what carries it: the pending edits, or the lookup index.
    private KernelHolder<T> _holder;

    private ListSet(Kernel<T> kernel, T[] sorted)
    {
        _holder = kernel;
        _folded = sorted;
        CheckInvariants();
    }

    private ListSet(Kernel<T> kernel, IEnumerable<T> items)
        : this(kernel, Sorted(items ?? throw new ArgumentNullException(nameof(items)), kernel))
    {
    }

    private ListSet(PendingEdits<T> edits)
    {
        _holder = edits;
        CheckInvariants();
    }

    /// <summary>The number of elements. O(1).</summary>
    public int Count => _folded?.Length ?? Edits.Count;

    /// <summary>All the elements as one array, which folds any edits in.</summary>
    internal T[] Items => _folded ?? Fold(Edits);

    /// <summary>All the elements as one array, unless that would take a fold.</summary>
    private T[]? ItemsAtHand => _folded;

    internal bool HasPendingEdits => _folded is null;

    internal Kernel<T> Kernel => _holder.Kernel;

    private LookupIndex<T>? OwnIndex
    {
        get => _holder as LookupIndex<T>;
        set
        {
            Volatile.Write(ref _holder, value!);
            CheckInvariants();
        }
    }

    /// <summary>The edits, unless they are folded in.</summary>
    private PendingEdits<T>? EditsAtHand => _folded is null ? Edits : null;

    private PendingEdits<T> Edits => Volatile.Read(ref _holder) as PendingEdits<T> ?? new(Kernel, _folded!);

    /// <summary>Whether so many single edits or reads are quicker than a pass over the array.</summary>
    private bool IsFew(int steps) => steps < Count / MinCountForEdits;

    private int Search(T value) => _folded is T[] items ? Kernel.Search(items, value) : EditsToRead().Search(value);

    // A builder asks one version many times, and a fold would part that from the index that it is to hand on.
    private int SearchToKeep(T value)
    {
        if (_folded is T[] items)
            return Kernel.SearchToKeep(items, value);

        PendingEdits<T> edits = Edits;
        return (edits.Growing.IsInUse ? edits : EditsToRead()).Search(value, toKeep: true);
    }

    /// <summary>A search that does not count towards a fold.</summary>
    private int SearchInPassing(T value) => _folded is T[] items ? Kernel.Search(items, value) : Edits.Search(value);

    private T At(int index) => _folded is T[] items
        ? items[Guard.Index(index, items.Length)]
        : EditsToRead()[Guard.Index(index, Count)];

    /// <summary>The elements around an index inside the set. A pass reads these in turn.</summary>
    private Stretch<T> Around(int index)
    {
        if (_folded is T[] items)
            return Stretch<T>.In(items, index);

        PendingEdits<T> edits = Edits;
        edits.CountStretch();
        return edits.IsPassedOften ? Stretch<T>.In(Items, index) : edits.Around(index);
    }

    /// <summary>A stretch that does not count towards a fold.</summary>
    private Stretch<T> AroundInPassing(int index) =>
        _folded is T[] items ? Stretch<T>.In(items, index) : Edits.Around(index);

    /// <summary>All the elements as one array, which the set keeps only if it is asked again and again.</summary>
    internal T[] ItemsOrCopy()
    {
        if (_folded is T[] items)
            return items;

        PendingEdits<T> edits = Edits;
        edits.CountCopy();
        return edits.IsPassedOften ? Items : edits.Fold();
    }

    private ListSet<T> InsertAt(int index, T item) => Count < MinCountForEdits
        ? WithSortedUnchecked(Arrays.Insert(Items, index, item))
        : InsertAt(index, item, Edits);

    private ListSet<T> InsertAt(int index, T item, PendingEdits<T> edits)
    {
        PendingEdits<T> grown = WithRoom(edits).Insert(index, item);
        grown.Growing.TakeOver(ref edits.Growing, [item]);
        return new(grown);
    }

    private ListSet<T> RemoveAt(int index) => Count < MinCountForEdits
        ? WithSortedUnchecked(Arrays.RemoveAt(Items, index))
        : RemoveAt(index, Edits);

    private ListSet<T> RemoveAt(int index, PendingEdits<T> edits)
    {
        // Otherwise each version that an undo history keeps before a removal would keep an index too.
        edits.Growing.Drop();
        return new(WithRoom(edits).RemoveAt(index));
    }

    /// <summary>The edits, if so many reads through them cost less than a fold. The reads are then counted.</summary>
    private PendingEdits<T>? EditsWorthReading(int reads)
    {
        if (EditsAtHand is not PendingEdits<T> edits || !edits.CanAfford(reads))
            return null;

        edits.CountReads(reads);
        return edits;
    }

    private PendingEdits<T> EditsToRead()
    {
        PendingEdits<T> edits = Edits;
        edits.CountReads(1);
        if (edits.IsReadOften)
            Fold(edits);
        return edits;
    }

    private PendingEdits<T> WithRoom(PendingEdits<T> edits)
    {
        if (!edits.IsFull)
            return edits;

        // Kept, so that the next edit of this same version finds the room too.
        PendingEdits<T> roomy = edits.WithRoom();
        Interlocked.CompareExchange(ref _holder, roomy, edits);
        return roomy;
    }

    private T[] Fold(PendingEdits<T> edits)
    {
        // Of threads that race here, the first one's array is the one that all use.
        Interlocked.CompareExchange(ref _folded, edits.Fold(), null);
        while (Volatile.Read(ref _holder) is PendingEdits<T> held)
            Interlocked.CompareExchange(ref _holder, held.Kernel, held);
        CheckInvariants();
        return _folded;
    }

    [Conditional("DEBUG")]
    private void CheckInvariants()
    {
        // The holder is read first, since another thread's fold writes it last.
        KernelHolder<T> holder = Volatile.Read(ref _holder);
        T[]? folded = Volatile.Read(ref _folded);
        Debug.Assert(folded is not null || holder is PendingEdits<T>, "A set has an array or edits.");
        Debug.Assert(holder is not LookupIndex<T> index || index.IsOver(folded), "A set's own index is over its array.");
        if (holder is PendingEdits<T> edits)
        {
            Debug.Assert(folded is null || folded.Length == edits.Count, "A fold keeps the count.");
            edits.CheckInvariants();
        }
    }
}
