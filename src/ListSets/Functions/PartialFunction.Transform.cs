namespace ListSets;

public sealed partial class PartialFunction<TKey, TValue>
{
    /// <summary>The function with the same keys, and the selector's result for each value. No key is hashed again. O(n).</summary>
    public PartialFunction<TKey, TResult> Map<TResult>(Func<TValue, TResult> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return new(_root.Map(selector), _keys);
    }

    /// <summary>Threads a state through the pairs, in an unspecified order. O(n).</summary>
    public TState Fold<TState>(TState seed, Func<TState, TKey, TValue, TState> folder)
    {
        ArgumentNullException.ThrowIfNull(folder);
        return _root.Entries().Aggregate(seed, (state, entry) => folder(state, entry.Key, entry.Value));
    }

    /// <summary>The set of keys, under the comparer or the default order. O(n log n).</summary>
    public ListSet<TKey> Domain(IComparer<TKey>? comparer = null) => Keys.ToListSet(comparer);

    /// <summary>The set of values, under the comparer or the default order. O(n log n).</summary>
    public ListSet<TValue> Range(IComparer<TValue>? comparer = null) => Values.ToListSet(comparer);

    /// <summary>The set of pairs, under the comparer or the default order. O(n log n).</summary>
    public ListSet<(TKey Key, TValue Value)> Graph(IComparer<(TKey Key, TValue Value)>? comparer = null) =>
        this.Select(pair => (pair.Key, pair.Value)).ToListSet(comparer);
}
