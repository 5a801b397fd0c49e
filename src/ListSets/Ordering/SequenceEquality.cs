namespace ListSets;

/// <summary>Equality and hash of spans by content, under a comparer of elements or, for null, their own.</summary>
internal readonly struct SequenceEquality<T>(IEqualityComparer<T>? comparer)
{
    private readonly IEqualityComparer<T> _elements = comparer ?? EqualityComparer<T>.Default;

    public bool AreEqual(ReadOnlySpan<T> left, ReadOnlySpan<T> right)
    {
        if (left.Length != right.Length)
            return false;
        for (int i = 0; i < left.Length; i++)
        {
            if (!_elements.Equals(left[i], right[i]))
                return false;
        }
        return true;
    }

    public int Hash(ReadOnlySpan<T> items)
    {
        int hash = Hashing.Mix(0, items.Length);
        foreach (T item in items)
            hash = Hashing.Mix(hash, item is null ? Hashing.OfNull : _elements.GetHashCode(item));
        return hash;
    }
}
