namespace ListSets;

// A search hashes the sought value once. It records nothing, unless the value is then to be kept.
internal sealed partial class HashKernel<T>
{
    public override int Search(ReadOnlySpan<T> sorted, T value) => Search(sorted, value, toKeep: false);

    public int Search(ReadOnlySpan<T> sorted, T value, bool toKeep)
    {
        int hash = order.GetHashCode(value);
        var elements = new Elements(sorted, edited: null);
        int found = FindHash(elements, hash, 0, sorted.Length, isAtHigh: false);
        return found < 0 ? found : SearchRun(elements, found, value, hash, toKeep);
    }

    // A removed element may have changed its hash since, so the array gives only a guess.
    public int Search(IEditedArray<T> edited, T value, bool toKeep)
    {
        int hash = order.GetHashCode(value);
        int inArray = FindHash(new(edited.Array, edited: null), hash, 0, edited.Array.Length, isAtHigh: false);
        int guess = edited.IndexAfterEdits(Positions.InsertionPoint(inArray));

        int low = 0, high = edited.Count;
        bool isAtHigh = false;
        for (int probe = Math.Min(guess, high - 1), step = 1; probe >= low; probe -= step, step *= 2)
        {
            int probed = order.GetHashCode(edited[probe]);
            if (probed < hash)
                low = probe + 1;
            else
                (high, isAtHigh) = (probe, probed == hash);
        }

        var elements = new Elements([], edited);
        int found = FindHash(elements, hash, low, high, isAtHigh);
        return found < 0 ? found : SearchRun(elements, found, value, hash, toKeep);
    }

    /// <summary>The first index with the hash, or the complement of its place, from low to high.</summary>
    private int FindHash(Elements sorted, int hash, int low, int high, bool isAtHigh)
    {
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            int probed = order.GetHashCode(sorted[middle]);
            if (probed < hash)
                low = middle + 1;
            else
                (high, isAtHigh) = (middle, probed == hash);
        }
        return isAtHigh ? low : ~low;
    }

    private int SearchRun(Elements sorted, int start, T value, int hash, bool toKeep)
    {
        int end = start;
        do
        {
            if (order.Equals(sorted[end], value))
                return end;
        }
        while (++end < sorted.Count && order.GetHashCode(sorted[end]) == hash);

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

    private readonly ref struct Elements(ReadOnlySpan<T> span, IEditedArray<T>? edited)
    {
        private readonly ReadOnlySpan<T> _span = span;

        public int Count => edited?.Count ?? _span.Length;

        public T this[int index] => edited is null ? _span[index] : edited[index];
    }
}
