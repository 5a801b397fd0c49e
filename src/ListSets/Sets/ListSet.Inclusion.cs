namespace ListSets;

public sealed partial class ListSet<T>
{
    /// <summary>Whether the other has every element of this set, by this set's comparer. O(n + m) between sets.</summary>
    public bool IsSubsetOf(IEnumerable<T> other) => Includes(InOwnOrder(other), _items, minimumExtra: 0);

    /// <summary>Whether the other has every element of this set and some more, by this set's comparer. O(n + m) between sets.</summary>
    public bool IsProperSubsetOf(IEnumerable<T> other) => Includes(InOwnOrder(other), _items, minimumExtra: 1);

    /// <summary>Whether this set has every element of the other, by this set's comparer. O(n + m) between sets.</summary>
    public bool IsSupersetOf(IEnumerable<T> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return other is ListSet<T> set && HasSameOrder(set) ? Includes(_items, set._items, minimumExtra: 0) : other.All(Contains);
    }

    /// <summary>Whether this set has every element of the other and some more, by this set's comparer. O(n + m) between sets.</summary>
    public bool IsProperSupersetOf(IEnumerable<T> other) => Includes(_items, InOwnOrder(other), minimumExtra: 1);

    /// <summary>Whether the two share an element, by this set's comparer. O(n + m) between sets.</summary>
    public bool Overlaps(IEnumerable<T> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (other is not ListSet<T> set || !HasSameOrder(set))
            return other.Any(Contains);
        return Count <= set.Count ? _kernel.Any(_items, set._items, present: true) : _kernel.Any(set._items, _items, present: true);
    }

    /// <summary>Whether the two have the same elements by this set's comparer, whatever the other's order or repeats. O(n) between sets.</summary>
    public bool SetEquals(IEnumerable<T> other) => HasElements(InOwnOrder(other));

    private bool HasElements(T[] sorted) => Count == sorted.Length && (ReferenceEquals(_items, sorted) || _kernel.Compare(_items, sorted) == 0);

    private bool Includes(T[] whole, T[] part, int minimumExtra) =>
        whole.Length - part.Length >= minimumExtra && !_kernel.Any(part, whole, present: false);
}
