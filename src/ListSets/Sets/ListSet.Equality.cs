using System.Diagnostics.CodeAnalysis;

namespace ListSets;

public sealed partial class ListSet<T> : IEquatable<ListSet<T>>, IComparable<ListSet<T>>, IComparable
{
    /// <summary>Whether both are null, or have equal comparers and equal elements. O(n).</summary>
    public static bool operator ==(ListSet<T>? left, ListSet<T>? right) =>
        left is null ? right is null : left.Equals(right);

    /// <summary>Whether the two differ in comparer or in elements. O(n).</summary>
    public static bool operator !=(ListSet<T>? left, ListSet<T>? right) => !(left == right);

    /// <summary>
    /// Whether the two have equal comparers and equal elements. <see cref="SetEquals"/> compares across comparers.
    /// O(n).
    /// </summary>
    public bool Equals([NotNullWhen(true)] ListSet<T>? other) =>
        other is not null && HasSameOrder(other) && HasElementsOf(other);

    /// <inheritdoc cref="Equals(ListSet{T})"/>
    public override bool Equals([NotNullWhen(true)] object? obj) => Equals(obj as ListSet<T>);

    /// <summary>A hash on which equal sets agree. O(n) the first time, then O(1).</summary>
    /// <remarks>
    /// A type with a <c>CompareTo</c> of its own counts towards it only if marked with
    /// <see cref="OrderMatchesEqualsAttribute"/>, and a custom comparer only if it hashes too, as those of
    /// <see cref="ListSet.OrderBy"/> and <see cref="ListSet.OrderByHash"/> do.
    /// </remarks>
    public override int GetHashCode() => WholeHash().Value;

    /// <summary>Compares lexicographically, not by inclusion: null, {}, {1}, {1, 2}, {2}. O(n).</summary>
    /// <remarks>
    /// Sets with different comparers are grouped by comparer, the default first, in an order that may differ between
    /// runs.
    /// </remarks>
    public int CompareTo(ListSet<T>? other)
    {
        if (other is null)
            return 1;
        if (ReferenceEquals(this, other))
            return 0;
        return HasSameOrder(other) ? Kernel.Compare(Items, other.Items) : CompareComparers(other);
    }

    int IComparable.CompareTo(object? obj)
    {
        if (obj is null or ListSet<T>)
            return CompareTo((ListSet<T>?)obj);
        throw new ArgumentException($"A set compares only with another {Types.NameOf(GetType())}.", nameof(obj));
    }

    // Unequal sets must not compare as equal, or a set of sets would drop one of them.
    private int CompareComparers(ListSet<T> other)
    {
        int sign = ComparerKey().CompareTo(other.ComparerKey());
        return sign != 0 ? sign : throw new ArgumentException(
            "The sets have different comparers with one hash. Give them one comparer with WithComparer.",
            nameof(other));
    }

    private long ComparerKey() => Kernel.IsDefault ? long.MinValue : Comparer.GetHashCode();
}
