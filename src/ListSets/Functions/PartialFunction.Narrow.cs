namespace ListSets;

public sealed partial class PartialFunction<TKey, TValue>
{
    /// <summary>The pairs that satisfy the predicate, which sees each once. Whole subtrees are shared. O(n).</summary>
    public PartialFunction<TKey, TValue> Filter(Func<TKey, TValue, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return Part(new TrieSieve<TKey, TValue>(_keys).Filter(_root, entry => predicate(entry.Key, entry.Value)));
    }

    /// <summary>The function on only these keys, of which it need not have all. O(m log n).</summary>
    public PartialFunction<TKey, TValue> Restrict(IEnumerable<TKey> keys)
    {
        ArgumentNullException.ThrowIfNull(keys);
        List<Entry<TKey, TValue>> kept = [];
        foreach (TKey key in keys)
        {
            if (TryFind(key, out Entry<TKey, TValue> entry, nameof(keys)))
                kept.Add(entry);
        }
        return Part(new TrieBuilder<TKey, TValue>(_keys, KeepEarlier).Build([.. kept]));
    }

    /// <summary>
    /// The function on the keys that both define, under this one's comparer and with its copy of each key.
    /// O(n + m), less the subtrees that only one side has.
    /// </summary>
    /// <param name="other">The other function.</param>
    /// <param name="combiner">Joins this function's value with the other's.</param>
    /// <exception cref="ArgumentException">Two keys of the other are equal here, and have different values.</exception>
    public PartialFunction<TKey, TResult> Intersect<TOther, TResult>(
        PartialFunction<TKey, TOther> other, Func<TValue, TOther, TResult> combiner)
    {
        ArgumentNullException.ThrowIfNull(other);
        ArgumentNullException.ThrowIfNull(combiner);
        var intersection = new TrieIntersection<TKey, TValue, TOther, TResult>(_keys, combiner);
        return new(intersection.Of(_root, other.Under(_keys, nameof(other))._root), _keys);
    }

    /// <summary>
    /// The function on the keys that the other lacks, by this one's comparer. O(n + m), less the subtrees that only one
    /// side has or that both share.
    /// </summary>
    public PartialFunction<TKey, TValue> Subtract<TOther>(PartialFunction<TKey, TOther> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (!_keys.IsSameAs(other._keys))
            return RemoveRange(other.Keys);
        return Part(new TrieSieve<TKey, TValue>(_keys).Subtract(_root, other._root));
    }

    private PartialFunction<TKey, TValue> Part(in Subtree<TKey, TValue> part) =>
        part.Count == Count ? this : new(part, _keys);
}
