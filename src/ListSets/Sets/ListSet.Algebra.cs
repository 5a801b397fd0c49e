namespace ListSets;

public sealed partial class ListSet<T>
{
    /// <inheritdoc cref="Union"/>
    public static ListSet<T> operator |(ListSet<T> left, IEnumerable<T> right) => Operate(left, right, Keep.Union);

    /// <inheritdoc cref="Intersect"/>
    public static ListSet<T> operator &(ListSet<T> left, IEnumerable<T> right) => Operate(left, right, Keep.Both);

    /// <inheritdoc cref="Subtract"/>
    public static ListSet<T> operator -(ListSet<T> left, IEnumerable<T> right) => Operate(left, right, Keep.LeftOnly);

    /// <inheritdoc cref="SymmetricExcept"/>
    public static ListSet<T> operator ^(ListSet<T> left, IEnumerable<T> right) =>
        Operate(left, right, Keep.EitherAlone);

    /// <summary>
    /// The elements of either. Of two equal elements this set's is kept. O(n + m), after sorting what is not yet a set.
    /// </summary>
    /// <example><code>var all = ListSet.Create(1, 2).Union([2, 3]); // {1, 2, 3}</code></example>
    public ListSet<T> Union(IEnumerable<T> other) => Merge(other, Keep.Union);

    /// <summary>
    /// This set's elements that the other has too. O(n + m), and O(m log(n/m)) when one side is far smaller.
    /// </summary>
    /// <example><code>var both = ListSet.Create(1, 2).Intersect([2, 3]); // {2}</code></example>
    public ListSet<T> Intersect(IEnumerable<T> other) => Merge(other, Keep.Both);

    /// <summary>The count of <see cref="Intersect"/>, at its cost, but without making the intersection.</summary>
    public int IntersectCount(IEnumerable<T> other) => CountShared(InOwnOrder(other), enough: int.MaxValue);

    /// <summary>This set's elements that the other lacks. O(n + m), after sorting what is not yet a set.</summary>
    /// <example><code>var rest = ListSet.Create(1, 2).Subtract([2, 3]); // {1}</code></example>
    public ListSet<T> Subtract(IEnumerable<T> other) => Merge(other, Keep.LeftOnly);

    /// <summary>The same as <see cref="Subtract"/>, under the name that would otherwise fall to LINQ.</summary>
    public ListSet<T> Except(IEnumerable<T> other) => Subtract(other);

    /// <summary>The elements of exactly one of the two. O(n + m), after sorting what is not yet a set.</summary>
    public ListSet<T> SymmetricExcept(IEnumerable<T> other) => Merge(other, Keep.EitherAlone);

    /// <summary>The set with the item, unless it holds an equal one. O(log n).</summary>
    /// <example><code>tags = tags.Add("new"); // The old set stays as it was.</code></example>
    public ListSet<T> Add(T item)
    {
        if (ItemsAtHand is not { Length: < MinCountForTree } items)
            return PlaceOfNew(item) is int place and >= 0 ? InsertAt(place, item) : this;

        Kernel<T> kernel = Kernel;
        kernel.RequireOrder(item, items.Length);
        int index = kernel.SearchToKeep(items, item);
        return index >= 0 ? this : new(kernel, Arrays.Insert(items, ~index, item));
    }

    /// <summary>The set without the item. O(log n).</summary>
    /// <example><code>queue = queue.Remove(job); // The job may now change, and be added again.</code></example>
    public ListSet<T> Remove(T item)
    {
        int index = IndexOf(item);
        return index < 0 ? this : RemoveAt(index);
    }

    /// <summary>The empty set with the same comparer. O(1).</summary>
    public ListSet<T> Clear() => IsEmpty ? this : WithSortedUnchecked([]);

    private static ListSet<T> Operate(ListSet<T> left, IEnumerable<T> right, Keep keep)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        return left.Merge(right, keep);
    }

    /// <summary>The index that an item would have, or -1 if the set holds an equal one.</summary>
    private int PlaceOfNew(T item)
    {
        Kernel.RequireOrder(item, Count);
        if (IsIndexed(item))
            return -1;

        int index = SearchToKeep(item);
        if (index < 0)
            return ~index;

        // To add an element that is present is to look it up.
        _ = IndexForLookup(out _);
        return -1;
    }

    private ListSet<T> Merge(IEnumerable<T> other, Keep keep)
    {
        ListSet<T> right = InOwnOrder(other);
        T[]? mine = ItemsAtHand, theirs = right.ItemsAtHand;
        if (mine is not { Length: < MinCountForTree } || theirs is not { Length: < MinCountForTree })
        {
            if (TryMergeFew(right, keep) is ListSet<T> edited)
                return edited;
            (mine, theirs) = (Items, right.Items);
        }

        T[] merged = Kernel.Merge(mine, theirs, keep);
        if (ReferenceEquals(merged, mine) || (mine.Length == 0 && merged.Length == 0))
            return this;
        return ReferenceEquals(merged, theirs) && ReferenceEquals(Comparer, right.Comparer)
            ? right
            : WithSortedUnchecked(merged);
    }

    private ListSet<T> InOwnOrder(IEnumerable<T> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return other is ListSet<T> set && HasSameOrder(set) ? set : From(other, Kernel);
    }
}
