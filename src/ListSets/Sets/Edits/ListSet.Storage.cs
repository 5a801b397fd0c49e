using System.Diagnostics;

namespace ListSets;

// The only code that touches a set's storage. A set is in one of four states, and no answer depends on which.
//
//   State     _flat       _holder                            How a set comes to be in it
//   -------   ---------   --------------------------------   ---------------------------------------------------
//   Flat      the array   the Kernel                         Made at once, by a merge, or by an edit of a small set
//   Indexed   the array   a LookupIndex over that array      Never made so
//   Edited    null        a Tree                             Made by an edit of a set of 256 or more
//   Growing   null        a Tree that holds a lookup index   Made by an Add to a growing set
//
// A set's elements never change, but reading or editing it can change its state:
//
//   From              To        When
//   ---------------   -------   ---------------------------------------------------------------------------------
//   Edited, Growing   Flat      It is flattened: its whole array is needed, or its reads would have paid for that
//   Edited            Growing   Its line of versions has added and looked up enough to earn an index
//   Growing           Edited    It is edited. An Add hands the index to the result, and a removal drops it
//   Any other         Indexed   It has itself been asked often, and no index has answered
//
// Threads may race to make any of these changes. Nothing leads from an array back to a tree.
public sealed partial class ListSet<T>
{
    // Below this, copying the array is as quick as editing a tree.
    private const int MinCountForTree = 256;

    // Null while the set is a tree. Flattening sets this first, and only then lets the tree go.
    private T[]? _flat;

    // The kernel, or what carries it: the tree, or the lookup index.
    private KernelHolder<T> _holder;

    private ListSet(Kernel<T> kernel, T[] sorted) => (_holder, _flat) = (kernel, sorted);

    private ListSet(Kernel<T> kernel, IEnumerable<T> items)
        : this(kernel, Sorted(items ?? throw new ArgumentNullException(nameof(items)), kernel))
    {
    }

    private ListSet(Tree<T> tree) => _holder = tree;

    /// <summary>The number of elements. O(1).</summary>
    public int Count => _flat?.Length ?? TreeAtHand?.Count ?? Items.Length;

    /// <summary>All the elements as one array, which flattens a tree.</summary>
    internal T[] Items => _flat ?? Flatten();

    internal bool IsTree => _flat is null;

    internal Kernel<T> Kernel => _holder.Kernel;

    /// <summary>All the elements as one array, unless the set is a tree.</summary>
    private T[]? ItemsAtHand => _flat;

    /// <summary>The tree. Once this is null, the set has its array.</summary>
    private Tree<T>? TreeAtHand => _flat is null ? Volatile.Read(ref _holder) as Tree<T> : null;

    private LookupIndex<T>? OwnIndex
    {
        get => _holder as LookupIndex<T>;
        set
        {
            Debug.Assert(value!.IsOver(_flat), "A set's own index is over its array.");
            Volatile.Write(ref _holder, value);
        }
    }

    /// <summary>All the elements as one array, which the set keeps only if it is asked again and again.</summary>
    internal T[] ItemsOrCopy()
    {
        Tree<T>? tree = TreeAtHand;
        tree?.CountCopy();
        return tree is { IsReadOften: false } ? tree.ToArray() : Items;
    }

    /// <summary>Whether a number of single edits or reads are quicker than a pass over the array.</summary>
    private bool IsFew(int steps) => steps < Count / MinCountForTree;

    private int Search(T value) => _flat is null && TreeWorthSearching(1) is Tree<T> tree
        ? tree.Search(value)
        : Kernel.Search(Items, value);

    /// <summary>A search that does not count towards flattening.</summary>
    private int SearchInPassing(T value) => TreeAtHand?.Search(value) ?? Kernel.Search(Items, value);

    private int SearchToKeep(T value) => TreeAtHand?.Search(value, toKeep: true) ?? Kernel.SearchToKeep(Items, value);

    private T At(int index) => _flat is null && TreeWorthSearching(1) is Tree<T> tree
        ? tree[Guard.Index(index, tree.Count)]
        : Items[Guard.Index(index, Count)];

    /// <summary>The elements around an index inside the set. A pass reads these in turn.</summary>
    private Stretch<T> Around(int index)
    {
        if (TreeAtHand is not { IsReadOften: false } tree)
            return Stretch<T>.In(Items, index);

        Stretch<T> stretch = tree.Root.Around(index);
        tree.CountStretch(stretch);
        return stretch;
    }

    /// <summary>A stretch that does not count towards flattening.</summary>
    private Stretch<T> AroundInPassing(int index) => TreeAtHand?.Root.Around(index) ?? Stretch<T>.In(Items, index);

    /// <summary>The tree, if this many more searches of it cost less than flattening. They are then counted.</summary>
    private Tree<T>? TreeWorthSearching(int searches)
    {
        if (TreeAtHand is not Tree<T> tree || !tree.CanAfford(searches))
            return null;

        tree.CountSearches(searches);
        return tree;
    }

    private ListSet<T> InsertAt(int index, T item, bool inPlace = false) =>
        InsertAt(index, item, HandOnIndex(item), inPlace);

    /// <summary>What the version with this item takes over. It may hash the item, which an edit never does.</summary>
    private GrowingIndex<T> HandOnIndex(T item) => TreeAtHand is Tree<T> tree ? tree.Growing.HandOn(item) : default;

    private ListSet<T> InsertAt(int index, T item, in GrowingIndex<T> growing, bool inPlace) => Count < MinCountForTree
        ? WithSortedUnchecked(Arrays.Insert(Items, index, item))
        : Edited(index, change: 1, item, growing, inPlace);

    private ListSet<T> RemoveAt(int index, bool inPlace = false)
    {
        if (Count < MinCountForTree)
            return WithSortedUnchecked(Arrays.RemoveAt(Items, index));

        // Otherwise each version that an undo history keeps before a removal would keep an index too.
        TreeAtHand?.Growing.Drop();
        return Edited(index, change: -1, default!, growing: default, inPlace);
    }

    // An edit in place turns this very set into the next version, so it is only for a set that nobody else has seen.
    private ListSet<T> Edited(int index, int change, T item, in GrowingIndex<T> growing, bool inPlace)
    {
        Tree<T>? own = TreeAtHand;
        if (inPlace && own is not null)
        {
            own.Edit(index, change, item, growing, inPlace);
            _lookups = 0;
            return this;
        }

        Tree<T> tree = own is null ? new(Kernel, Node<T>.Leaf(Items)) : new(own.Kernel, own.Root);
        tree.Edit(index, change, item, growing, inPlace);
        return new(tree);
    }

    private T[] Flatten()
    {
        // Of threads that race here, the first one's array is the one that all use.
        if (TreeAtHand is Tree<T> tree)
        {
            Interlocked.CompareExchange(ref _flat, tree.ToArray(), null);
            Interlocked.CompareExchange(ref _holder, tree.Kernel, tree);
        }
        return Volatile.Read(ref _flat)!;
    }
}
