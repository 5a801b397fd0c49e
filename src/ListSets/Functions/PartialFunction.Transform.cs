namespace ListSets;

public sealed partial class PartialFunction<TKey, TValue>
{
    /// <summary>
    /// The function with the same keys, and the selector's result for each value. No key is hashed again. O(n).
    /// </summary>
    public PartialFunction<TKey, TResult> Map<TResult>(Func<TValue, TResult> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return MapWithKey((_, value) => selector(value));
    }

    /// <summary>As <see cref="Map"/>, but the selector sees the key too. O(n).</summary>
    public PartialFunction<TKey, TResult> MapWithKey<TResult>(Func<TKey, TValue, TResult> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return new(_root.Map(selector), _keys);
    }

#pragma warning disable CS8714 // Values may be null, and so are not always keys; a null one is simply never found.

    /// <summary>The function that takes x to <c>next[this[x]]</c>, where both are defined. O(n log m).</summary>
    public PartialFunction<TKey, TResult> Then<TResult>(PartialFunction<TValue, TResult> next)
    {
        ArgumentNullException.ThrowIfNull(next);
        return Filter((_, value) => value is not null && next.ContainsKey(value)).Map(value => next[value]);
    }

#pragma warning restore CS8714

    /// <summary>Threads a state through the pairs, in an unspecified order. O(n).</summary>
    public TState Fold<TState>(TState seed, Func<TState, TKey, TValue, TState> folder)
    {
        ArgumentNullException.ThrowIfNull(folder);
        return _root.Entries().Aggregate(seed, (state, entry) => folder(state, entry.Key, entry.Value));
    }

    /// <summary>The set of keys, under the comparer or the default order. O(n log n).</summary>
    /// <remarks>
    /// A set compares arrays by content, and a map by reference, so the set may be the smaller. They agree if the map's
    /// comparer is <see cref="ListSet.ContentEquality{T}"/>.
    /// </remarks>
    public ListSet<TKey> Domain(IComparer<TKey>? comparer = null) => Keys.ToListSet(comparer);

    /// <summary>The set of values, under the comparer or the default order. O(n log n).</summary>
    public ListSet<TValue> Range(IComparer<TValue>? comparer = null) => Values.ToListSet(comparer);

    /// <summary>The set of pairs, under the comparer or the default order. O(n log n).</summary>
    public ListSet<(TKey Key, TValue Value)> Graph(IComparer<(TKey Key, TValue Value)>? comparer = null) =>
        this.Select(pair => (pair.Key, pair.Value)).ToListSet(comparer);
}
