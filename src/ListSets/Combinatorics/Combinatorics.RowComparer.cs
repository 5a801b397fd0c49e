namespace ListSets;

// An ImmutableArray is equal only to itself, and a family makes each row afresh. So LINQ's set methods would find no
// two rows equal. The compiler picks these in their place, since they are closer to a family.
public static partial class Combinatorics
{
    /// <summary>
    /// Compares and hashes list rows by content, where their own equality is by reference. O(k) a call.
    /// </summary>
    /// <param name="elementComparer">Compares and hashes the elements; null for their own equality.</param>
    public static IEqualityComparer<ImmutableArray<T>> RowComparer<T>(IEqualityComparer<T>? elementComparer = null) =>
        new RowEquality<T>(new(elementComparer));

    /// <summary>The first of each group of rows that have equal items, lazily.</summary>
    /// <example><code>var words = Combinatorics.Permutations("aab").Distinct(); // aab, aba, baa</code></example>
    public static IEnumerable<ImmutableArray<T>> Distinct<T>(this Family<ImmutableArray<T>> source) =>
        Enumerable.Distinct(source, RowComparer<T>());

    /// <summary>The distinct rows of the first and then of the second, compared by content, lazily.</summary>
    public static IEnumerable<ImmutableArray<T>> Union<T>(
        this Family<ImmutableArray<T>> first, IEnumerable<ImmutableArray<T>> second) =>
        Enumerable.Union(first, second, RowComparer<T>());

    /// <summary>The distinct rows of the first that the second has too, compared by content, lazily.</summary>
    /// <exception cref="InvalidOperationException">The second has more rows than an array holds.</exception>
    public static IEnumerable<ImmutableArray<T>> Intersect<T>(
        this Family<ImmutableArray<T>> first, IEnumerable<ImmutableArray<T>> second) =>
        Enumerable.Intersect(first, Guard.NotHuge(second), RowComparer<T>());

    /// <summary>The distinct rows of the first that the second lacks, compared by content, lazily.</summary>
    /// <exception cref="InvalidOperationException">The second has more rows than an array holds.</exception>
    public static IEnumerable<ImmutableArray<T>> Except<T>(
        this Family<ImmutableArray<T>> first, IEnumerable<ImmutableArray<T>> second) =>
        Enumerable.Except(first, Guard.NotHuge(second), RowComparer<T>());

    /// <summary>Whether the two have the same rows in the same order, compared by content.</summary>
    public static bool SequenceEqual<T>(this Family<ImmutableArray<T>> first, IEnumerable<ImmutableArray<T>> second) =>
        Enumerable.SequenceEqual(first, second, RowComparer<T>());

    /// <summary>The rows in a hash set that compares them by content.</summary>
    /// <exception cref="InvalidOperationException">There are more rows than an array holds.</exception>
    public static HashSet<ImmutableArray<T>> ToHashSet<T>(this Family<ImmutableArray<T>> source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return new(Guard.NotHuge(source), RowComparer<T>());
    }

    private sealed class RowEquality<T>(SequenceEquality<T> elements) : IEqualityComparer<ImmutableArray<T>>
    {
        public bool Equals(ImmutableArray<T> x, ImmutableArray<T> y) =>
            x.IsDefault == y.IsDefault && elements.AreEqual(x.AsSpan(), y.AsSpan());

        public int GetHashCode(ImmutableArray<T> obj) => elements.Hash(obj.AsSpan());
    }
}
