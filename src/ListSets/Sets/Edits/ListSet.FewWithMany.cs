namespace ListSets;

// Operations between a few elements and a large set, as single edits and reads, so that it is neither copied nor
// flattened. Nobody sees the versions on the way, so each edit after the first is made in place.
public sealed partial class ListSet<T>
{
    /// <summary>The merge with a set in the same order, or null if the kernel should do it.</summary>
    private ListSet<T>? TryMergeFew(ListSet<T> other, Keep keep)
    {
        if (!keep.Has(Keep.RightOnly) && other.TreeWorthSearching(Count) is Tree<T> theirs)
            return WhereIn(theirs, present: keep.Has(Keep.Both));
        if (keep == Keep.Both)
            return TreeWorthSearching(other.Count) is Tree<T> mine ? OwnCopiesOf(other, mine) : null;
        if (IsFew(other.Count))
            return EditWith(other, add: keep.Has(Keep.RightOnly), remove: !keep.Has(Keep.Both));
        if (!keep.Has(Keep.RightOnly) || !other.IsFew(Count))
            return null;
        return keep == Keep.Union ? other.OverwriteWith(this) : other.EditWith(this, add: true, remove: true);
    }

    /// <summary>Adds those of the few that are absent, and removes those that are present, as asked.</summary>
    private ListSet<T> EditWith(ListSet<T> few, bool add, bool remove)
    {
        ListSet<T> result = this;
        foreach (T item in few)
        {
            int index = add ? result.SearchToKeep(item) : result.SearchInPassing(item);
            if (index < 0 && add)
                result = result.InsertAt(~index, item, inPlace: !ReferenceEquals(result, this));
            else if (index >= 0 && remove)
                result = result.RemoveAt(index, inPlace: !ReferenceEquals(result, this));
        }
        return result;
    }

    /// <summary>The union in which the few's copy of an element stays.</summary>
    private ListSet<T> OverwriteWith(ListSet<T> few)
    {
        ListSet<T> result = this;
        foreach (T item in few)
        {
            int index = result.SearchToKeep(item);

            // Under an order by hash, comparing two equal objects lets the new one share the place of the old.
            if (index >= 0)
            {
                _ = Kernel.ByHash?.Compare(result.AroundInPassing(index).Element, item);
                result = result.RemoveAt(index, inPlace: !ReferenceEquals(result, this));
            }
            result = result.InsertAt(Positions.InsertionPoint(index), item, inPlace: !ReferenceEquals(result, this));
        }
        return result;
    }

    // A method of its own, since a closure is allocated on entry, whether or not it is used.
    private ListSet<T> WhereIn(Tree<T> many, bool present) => Filter(item => many.Search(item) >= 0 == present);

    private ListSet<T> OwnCopiesOf(ListSet<T> few, Tree<T> mine)
    {
        using var shared = new Scratch<T>(few.Count);
        int count = 0;
        foreach (T item in few)
        {
            int index = mine.Search(item);
            if (index >= 0)
                shared.Span[count++] = mine[index];
        }
        return WithSortedUnchecked(Arrays.Copy<T>(shared.Span[..count]));
    }

    /// <summary>How many elements of a smaller set are, or are not, in this one. It may stop at enough.</summary>
    private int CountOf(ListSet<T> smaller, bool present, int enough)
    {
        if (ItemsAtHand is T[] many && smaller.ItemsAtHand is T[] few)
            return Kernel.Count(few, many, present, enough);

        // Each round takes a stretch of each, and cuts the one that reaches further.
        int count = 0;
        for (int read = 0; read < smaller.Count && count < enough;)
        {
            ReadOnlySpan<T> theirs = smaller.Around(read).Rest;
            int start = Positions.InsertionPoint(SearchInPassing(theirs[0]));
            if (start == Count)
                return present ? count : count + smaller.Count - read;

            ReadOnlySpan<T> mine = Around(start).Rest;
            theirs = theirs[..Math.Max(1, Positions.After(Kernel.Search(theirs, mine[^1])))];
            mine = mine[..Positions.After(Kernel.Search(mine, theirs[^1]))];
            count += Kernel.Count(theirs, mine, present, enough - count);
            read += theirs.Length;
        }
        return count;
    }

    /// <summary>The elements at a range of indices that lies inside the set.</summary>
    private ListSet<T> Subrange(int start, int length)
    {
        if (IsTree && IsFew(length))
            return WithSortedUnchecked([.. Enumerable.Range(start, length).Select(At)]);
        if (length < Count && !IsFew(Count - length))
            return WithSortedUnchecked(Arrays.Copy<T>(Items.AsSpan(start, length)));

        ListSet<T> result = this;
        for (int i = 0; i < start; i++)
            result = result.RemoveAt(0, inPlace: !ReferenceEquals(result, this));
        while (result.Count > length)
            result = result.RemoveAt(length, inPlace: !ReferenceEquals(result, this));
        return result;
    }
}
