namespace ListSets;

// A search hashes the sought value once. It records nothing, unless the value is then to be kept.
internal sealed partial class HashKernel<T>
{
    public int HashOf(T value) => order.GetHashCode(value);

    public override int Search(ReadOnlySpan<T> sorted, T value) => Search(sorted, value, toKeep: false);

    public int Search(ReadOnlySpan<T> sorted, T value, bool toKeep)
    {
        int hash = HashOf(value);
        int found = FindHash(sorted, hash);
        return found < 0 ? found : SearchRun(new Elements(sorted, edited: null), found, value, hash, toKeep);
    }

    /// <summary>The index of any element with the hash, or the complement of the index that one would have.</summary>
    public int FindHash(ReadOnlySpan<T> sorted, int hash)
    {
        int low = 0, high = sorted.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            int probed = HashOf(sorted[middle]);
            if (probed == hash)
                return middle;
            if (probed < hash)
                low = middle + 1;
            else
                high = middle;
        }
        return ~low;
    }

    /// <summary>Ends a search that has found an element with the value's hash.</summary>
    public int SearchRun(IEditedList<T> edited, int found, T value, int hash, bool toKeep) =>
        SearchRun(new Elements([], edited), found, value, hash, toKeep);

    private int SearchRun(Elements sorted, int found, T value, int hash, bool toKeep)
    {
        int start = found, end = found;
        do
        {
            if (order.Equals(sorted[end], value))
                return end;
        }
        while (++end < sorted.Count && HashOf(sorted[end]) == hash);
        while (start > 0 && HashOf(sorted[start - 1]) == hash)
        {
            if (order.Equals(sorted[--start], value))
                return start;
        }

        // A value with no place would get the last.
        long place = toKeep ? 0 : order.Places.Find(value, hash);
        if (place == long.MaxValue)
            return ~end;
        while (end > start && IsAfter(sorted[end - 1]))
            end--;
        return ~end;

        bool IsAfter(T element) =>
            toKeep ? order.CompareColliding(element, value, hash) > 0 : order.Places.Find(element, hash) > place;
    }

    private readonly ref struct Elements(ReadOnlySpan<T> span, IEditedList<T>? edited)
    {
        private readonly ReadOnlySpan<T> _span = span;

        public int Count => edited?.Count ?? _span.Length;

        public T this[int index] => edited is null ? _span[index] : edited[index];
    }
}
