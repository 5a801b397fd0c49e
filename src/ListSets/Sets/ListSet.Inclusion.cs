namespace ListSets;

// The costs are for an argument that is a set already. Any other is sorted, or searched for, first.
public sealed partial class ListSet<T>
{
    /// <summary>Whether the other has every element of this set, by this set's comparer. O(n + m).</summary>
    public bool IsSubsetOf(IEnumerable<T> other) => InOwnOrder(other).Includes(this, minimumExtra: 0);

    /// <summary>Whether the other has every element of this set and more, by this set's comparer. O(n + m).</summary>
    public bool IsProperSubsetOf(IEnumerable<T> other) => InOwnOrder(other).Includes(this, minimumExtra: 1);

    /// <summary>Whether this set has every element of the other, by this set's comparer. O(n + m).</summary>
    public bool IsSupersetOf(IEnumerable<T> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return other is ListSet<T> set && HasSameOrder(set) ? Includes(set, minimumExtra: 0) : other.All(Contains);
    }

    /// <summary>Whether this set has every element of the other and more, by this set's comparer. O(n + m).</summary>
    public bool IsProperSupersetOf(IEnumerable<T> other) => Includes(InOwnOrder(other), minimumExtra: 1);

    /// <summary>Whether the two share an element, by this set's comparer. O(n + m).</summary>
    public bool Overlaps(IEnumerable<T> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (other is not ListSet<T> set || !HasSameOrder(set))
            return other.Any(Contains);
        return CountShared(set, enough: 1) > 0;
    }

    /// <summary>Whether the two have the same elements by this set's comparer, in any order. O(n + m).</summary>
    public bool SetEquals(IEnumerable<T> other) => HasElementsOf(InOwnOrder(other));

    private bool HasElementsOf(ListSet<T> other)
    {
        if (ReferenceEquals(this, other))
            return true;
        return Count == other.Count && (ReferenceEquals(Items, other.Items) || Kernel.AreEqual(Items, other.Items));
    }

    /// <summary>
    /// Whether this set has all of a set in the same order, and at least <paramref name="minimumExtra"/> more.
    /// </summary>
    internal bool Includes(ListSet<T> part, int minimumExtra) =>
        Count - part.Count >= minimumExtra && CountOf(part, present: false, enough: 1) == 0;

    private int CountShared(ListSet<T> other, int enough) =>
        Count <= other.Count ? other.CountOf(this, present: true, enough) : CountOf(other, present: true, enough);
}
