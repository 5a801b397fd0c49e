using System.Diagnostics.CodeAnalysis;

namespace ListSets;

public sealed partial class ListSet<T>
{
    /// <summary>The least element. O(1), or O(log n) just after an edit.</summary>
    /// <exception cref="InvalidOperationException">The set is empty.</exception>
    public T Min => IsEmpty ? throw HasNo(nameof(Min)) : At(0);

    /// <summary>The greatest element. O(1), or O(log n) just after an edit.</summary>
    /// <exception cref="InvalidOperationException">The set is empty.</exception>
    public T Max => IsEmpty ? throw HasNo(nameof(Max)) : At(Count - 1);

    /// <summary>The element that has <paramref name="index"/> smaller ones. O(1), or O(log n) after an edit.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is outside [0, <see cref="Count"/>).</exception>
    public T this[int index] => At(index);

    /// <summary>Whether the set has an element equal to the item. O(log n), or O(1) if asked often.</summary>
    public bool Contains(T item) => Has(item);

    /// <summary>
    /// The index of the item or, if it is absent, the bitwise complement of the index it would have. O(log n).
    /// </summary>
    public int IndexOf(T item) => Search(item);

    /// <summary>
    /// Finds the set's own copy of a value. If there is none, <paramref name="actualValue"/> is the value given.
    /// O(log n).
    /// </summary>
    public bool TryGetValue(T equalValue, out T actualValue) => TryFind(equalValue, out actualValue);

    /// <summary>Finds the greatest element that is not above the value. O(log n).</summary>
    public bool TryGetFloor(T value, [MaybeNullWhen(false)] out T floor) => TryGetAt(CountUpTo(value) - 1, out floor);

    /// <summary>Finds the least element that is not below the value. O(log n).</summary>
    public bool TryGetCeiling(T value, [MaybeNullWhen(false)] out T ceiling) =>
        TryGetAt(CountBelow(value), out ceiling);

    /// <summary>
    /// The k elements from <paramref name="low"/> to <paramref name="high"/>, both included; none if low is above high.
    /// O(log n + k).
    /// </summary>
    /// <example><code>var middle = ListSet.Create(1, 5, 7, 9).Between(4, 7); // {5, 7}</code></example>
    public ListSet<T> Between(T low, T high)
    {
        int start = CountBelow(low);
        return Subrange(start, Math.Max(0, CountUpTo(high) - start));
    }

    private static InvalidOperationException HasNo(string member) =>
        new($"The empty set has no {member}. Check IsEmpty first.");

    private int CountBelow(T value) => Positions.InsertionPoint(IndexOf(value));

    private int CountUpTo(T value) => Positions.After(IndexOf(value));

    private bool TryGetAt(int index, [MaybeNullWhen(false)] out T element)
    {
        bool inside = (uint)index < (uint)Count;
        element = inside ? At(index) : default;
        return inside;
    }
}
