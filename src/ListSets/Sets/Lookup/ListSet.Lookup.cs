using System.Runtime.CompilerServices;

namespace ListSets;

// Membership. A set that is asked often enough builds an index; no answer depends on whether it has.
public sealed partial class ListSet<T>
{
    // Below this, a search is as quick as a hash.
    private const int MinCountForIndex = 16;

    // Lookups without an index, which stay with this version. Threads may lose each other's, which only delays it.
    private int _lookups;

    internal bool HasIndex => IndexAtHand is not null;

    private LookupIndex<T>? IndexAtHand => TreeAtHand is Tree<T> tree ? tree.Growing.Index : OwnIndex;

    /// <summary>
    /// The index, if there is one by now, and the count to give it. Until then, this counts as a lookup.
    /// </summary>
    private LookupIndex<T>? IndexForLookup(out int count)
    {
        if (TreeAtHand is Tree<T> tree)
        {
            count = tree.Count;
            return tree.Growing.Index ?? CountLookup(count, tree);
        }

        count = Items.Length;
        return count < MinCountForIndex ? null : OwnIndex ?? CountLookup(count, tree: null);
    }

    private bool Has(T value)
    {
        int position = FindByIndex(value, out _);
        return (position == LookupIndex<T>.Unknown ? SearchInPassing(value) : position) >= 0;
    }

    private bool TryFind(T value, out T own)
    {
        int position = FindByIndex(value, out LookupIndex<T>? index);
        if (position != LookupIndex<T>.Unknown)
        {
            own = position >= 0 ? index![position] : value;
            return position >= 0;
        }

        position = SearchInPassing(value);
        own = position >= 0 ? AroundInPassing(position).Element : value;
        return position >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FindByIndex(T value, out LookupIndex<T>? index)
    {
        index = IndexForLookup(out int count);
        if (index is null)
            return LookupIndex<T>.Unknown;

        int position = index.Find(value, count);
        if (position == LookupIndex<T>.Unknown)
            CountUnansweredLookup();
        return position;
    }

    // A growing index chose its budget before the latest elements came. If it fails often, the set earns its own.
    private void CountUnansweredLookup()
    {
        if (TreeAtHand is Tree<T> tree)
            CountLookup(tree.Count, tree: null);
    }

    /// <summary>Whether an index that is there already finds the value.</summary>
    private bool IsIndexed(T value) => IndexAtHand?.Find(value, Count) >= 0;

    private LookupIndex<T>? CountLookup(int count, Tree<T>? tree)
    {
        // By then the searches have cost about as much as the index will. The count stops there, index or none.
        int due = 32 + (count / 4);
        if (_lookups >= due)
            return null;
        if (++_lookups >= due)
            return BuildOwnIndex();

        tree?.Growing.CountLookup(tree, due);
        return tree?.Growing.Index;
    }

    private LookupIndex<T>? BuildOwnIndex()
    {
        if (LookupIndex<T>.TryBuild(Kernel, Items) is LookupIndex<T> index)
            OwnIndex = index;
        return OwnIndex;
    }
}
