namespace ListSets;

/// <summary>Finds the sets that lie within a query, or those that hold it. All have the query's order.</summary>
/// <remarks>
/// It is a scan that skips. Under the default order, sets that share a prefix are neighbours, as in a trie. So a set
/// that fails shows a prefix that rules out the sets after it too, and the search gallops past those.
/// </remarks>
internal struct InclusionSearch<T>(ListSet<ListSet<T>> sets, ListSet<T> query, bool findsSubsets)
{
    // A try at a skip costs at most about as much as testing this many sets.
    private const int TestsPerSkip = 32;

    // The tests that tries may cost: an eighth of a scan, and what earlier skips have saved.
    private int _credit = sets.Kernel.IsDefault ? sets.Count / 8 : 0;
    private int _next;

    /// <summary>The index of the set that was found.</summary>
    public readonly int Index => _next - 1;

    public bool MoveNext()
    {
        for (int count = sets.Count; _next < count;)
        {
            ListSet<T> set = sets[_next++];
            if (findsSubsets ? query.Includes(set, minimumExtra: 0) : set.Includes(query, minimumExtra: 0))
                return true;
            if (_credit < TestsPerSkip)
                continue;

            int skipped = findsSubsets ? CountOutsideQueryLike(set) : CountLackingLike(set);
            _next += skipped;
            _credit += skipped - TestsPerSkip;
        }
        return false;
    }

    // After the set's prefix that lies within the query, a subset must go on with an element of the query.
    private readonly int CountOutsideQueryLike(ListSet<T> set)
    {
        ReadOnlySpan<T> elements = set.Items;
        int length = FirstMissing(elements, query, out int nextInQuery);
        return length == elements.Length ? 0 : CountStartingWith(elements[..length], nextInQuery);
    }

    // A set that has passed an element of the query by cannot hold it later.
    private readonly int CountLackingLike(ListSet<T> set)
    {
        _ = FirstMissing(query.Items, set, out int length);
        return length == set.Count ? 0 : CountStartingWith(set.Items.AsSpan(0, length), query.Count);
    }

    /// <summary>The index of the first value that the set lacks, and the index that it would have there.</summary>
    private static int FirstMissing(ReadOnlySpan<T> values, ListSet<T> set, out int insertionPoint)
    {
        for (int index = 0; index < values.Length; index++)
        {
            insertionPoint = ~set.IndexOf(values[index]);
            if (insertionPoint >= 0)
                return index;
        }

        // Only a comparer that contradicts itself comes here.
        insertionPoint = set.Count;
        return values.Length;
    }

    /// <summary>
    /// How many of the next sets start with the prefix, and go on below the query's element at an index, if it has one.
    /// </summary>
    private readonly int CountStartingWith(ReadOnlySpan<T> prefix, int limit)
    {
        int low = _next, high = sets.Count;
        for (long step = 1; step <= high - low; step *= 2)
        {
            int probe = low + (int)step - 1;
            if (StartsWith(sets[probe].Items, prefix, limit))
                low = probe + 1;
            else
                high = probe;
        }
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = StartsWith(sets[middle].Items, prefix, limit) ? (middle + 1, high) : (low, middle);
        }
        return low - _next;
    }

    private readonly bool StartsWith(ReadOnlySpan<T> elements, ReadOnlySpan<T> prefix, int limit)
    {
        Kernel<T> kernel = query.Kernel;
        return elements.Length > prefix.Length
            && (limit == query.Count || kernel.Compare(elements[prefix.Length], query[limit]) < 0)
            && kernel.AreEqual(elements[..prefix.Length], prefix);
    }
}
