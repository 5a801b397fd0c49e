namespace ListSets;

// Operations between a few elements and a large set, as single edits and reads, so that it is neither copied nor
// folded.
public sealed partial class ListSet<T>
{
    /// <summary>The merge with a set in the same order, or null if the kernel should do it.</summary>
    private ListSet<T>? TryMergeFew(ListSet<T> other, Keep keep)
    {
        if (IsFew(other.Count))
        {
            if (keep.Has(Keep.LeftOnly))
                return EditWith(other, add: keep.Has(Keep.RightOnly), remove: !keep.Has(Keep.Both));
            return HasPendingEdits ? OwnCopiesOf(other) : null;
        }
        if (!other.IsFew(Count))
            return null;

        return keep switch
        {
            Keep.Union => other.OverwriteWith(this),
            Keep.EitherAlone => other.EditWith(this, add: true, remove: true),
            _ when other.HasPendingEdits => WhereIn(other, present: keep.Has(Keep.Both)),
            _ => null,
        };
    }

    /// <summary>Adds those of the few that are absent, and removes those that are present, as asked.</summary>
    private ListSet<T> EditWith(ListSet<T> few, bool add, bool remove)
    {
        ListSet<T> result = this;
        foreach (T item in few)
        {
            int index = result.Search(item);
            if (index < 0 && add)
                result = result.InsertAt(~index, item);
            else if (index >= 0 && remove)
                result = result.RemoveAt(index);
        }
        return result;
    }

    /// <summary>The union in which the few's copy of an element stays.</summary>
    private ListSet<T> OverwriteWith(ListSet<T> few)
    {
        ListSet<T> result = this;
        foreach (T item in few)
        {
            int index = result.Search(item);
            result = index < 0 ? result.InsertAt(~index, item) : result.RemoveAt(index).InsertAt(index, item);
        }
        return result;
    }

    // A method of its own, since a closure is allocated on entry, whether or not it is used.
    private ListSet<T> WhereIn(ListSet<T> many, bool present) => Filter(item => many.Contains(item) == present);

    private ListSet<T> OwnCopiesOf(ListSet<T> few) =>
        WithSortedUnchecked([.. few.Select(Search).Where(index => index >= 0).Select(At)]);

    /// <summary>Whether some element of the smaller set is, or is not, present in this one.</summary>
    private bool AnyOf(ListSet<T> smaller, bool present)
    {
        if (!HasPendingEdits || !IsFew(smaller.Count))
            return Kernel.Any(smaller.Items, Items, present);

        foreach (T item in smaller)
        {
            if (Contains(item) == present)
                return true;
        }
        return false;
    }

    /// <summary>The elements at a range of indices that lies inside the set.</summary>
    private ListSet<T> Subrange(int start, int length)
    {
        if (HasPendingEdits && IsFew(length))
            return WithSortedUnchecked([.. Enumerable.Range(start, length).Select(At)]);
        if (length < Count && !IsFew(Count - length))
            return Subset(Items.AsSpan(start, length));

        ListSet<T> result = this;
        for (int i = 0; i < start; i++)
            result = result.RemoveAt(0);
        while (result.Count > length)
            result = result.RemoveAt(length);
        return result;
    }
}
