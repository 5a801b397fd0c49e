namespace ListSets;

public static partial class Combinatorics
{
    /// <summary>
    /// Compares and hashes list rows by content, where their own equality is by reference. O(k) a call.
    /// </summary>
    /// <param name="elementComparer">Compares and hashes the elements; null for their own equality.</param>
    public static IEqualityComparer<ImmutableArray<T>> RowComparer<T>(IEqualityComparer<T>? elementComparer = null) =>
        new RowEquality<T>(new(elementComparer));

    private sealed class RowEquality<T>(SequenceEquality<T> elements) : IEqualityComparer<ImmutableArray<T>>
    {
        public bool Equals(ImmutableArray<T> x, ImmutableArray<T> y) =>
            x.IsDefault == y.IsDefault && elements.AreEqual(x.AsSpan(), y.AsSpan());

        public int GetHashCode(ImmutableArray<T> obj) => elements.Hash(obj.AsSpan());
    }
}
