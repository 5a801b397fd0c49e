namespace ListSets;

public sealed partial class PartialFunction<TKey, TValue>
{
    /// <summary>
    /// The union of two functions, under this one's comparer. O(n + m), less the subtrees that only one side has.
    /// </summary>
    /// <param name="other">The function to merge in.</param>
    /// <param name="combiner">Joins this function's value with the other's, at each key that both define.</param>
    /// <param name="dropWhen">Sees each joined value, and returns true to leave that key undefined.</param>
    /// <exception cref="ArgumentException">
    /// Two keys of the other are equal under this comparer, and have different values.
    /// </exception>
    public PartialFunction<TKey, TValue> Combine(
        PartialFunction<TKey, TValue> other, Func<TValue, TValue, TValue> combiner, Func<TValue, bool>? dropWhen = null)
    {
        ArgumentNullException.ThrowIfNull(other);
        ArgumentNullException.ThrowIfNull(combiner);
        return Merge(other.Under(_keys, nameof(other))._root, (left, right) =>
        {
            TValue joined = combiner(left.Value, right.Value);
            return dropWhen?.Invoke(joined) == true ? null : left.With(joined);
        });
    }

    /// <summary>The function with each pair set, the last value of a repeated key winning. O(m log(n + m)).</summary>
    public PartialFunction<TKey, TValue> SetItems(IEnumerable<KeyValuePair<TKey, TValue>> items) =>
        MergePairs(items, Overwrite, nameof(items));

    /// <summary>As <see cref="SetItems"/>, but refuses to replace a value. O(m log(n + m)).</summary>
    /// <exception cref="ArgumentException">A key would have two different values.</exception>
    public PartialFunction<TKey, TValue> AddRange(IEnumerable<KeyValuePair<TKey, TValue>> pairs) =>
        MergePairs(pairs, RefuseConflict(nameof(pairs)), nameof(pairs));

    /// <summary>The same pairs under another comparer, or the default one for null. O(n log n).</summary>
    /// <exception cref="ArgumentException">Two keys become equal, and have different values.</exception>
    public PartialFunction<TKey, TValue> WithComparer(IEqualityComparer<TKey>? comparer) =>
        Under(new(comparer), nameof(comparer));

    /// <summary>The function of the pairs, in which a repeated key keeps its first value.</summary>
    internal static PartialFunction<TKey, TValue> From(
        IEnumerable<KeyValuePair<TKey, TValue>> pairs, IEqualityComparer<TKey>? comparer, string parameterName) =>
        Build(pairs, new(comparer), KeepEarlier, parameterName);

    /// <summary>The function of the pairs, in which a repeated key must repeat its value.</summary>
    internal static PartialFunction<TKey, TValue> FromConsistent(
        IEnumerable<KeyValuePair<TKey, TValue>> pairs, IEqualityComparer<TKey>? comparer, string parameterName) =>
        Build(pairs, new(comparer), RefuseConflict(parameterName), parameterName);

    /// <summary>The function of the pairs, which are not copied if they are one already.</summary>
    private static PartialFunction<TKey, TValue> Build(
        IEnumerable<KeyValuePair<TKey, TValue>> pairs,
        KeyComparer<TKey> keys,
        Resolver<TKey, TValue> resolve,
        string parameterName)
    {
        ArgumentNullException.ThrowIfNull(pairs, parameterName);
        if (pairs is Builder builder)
            pairs = builder.ToImmutable();
        if (pairs is PartialFunction<TKey, TValue> function && keys.IsSameAs(function._keys))
            return function;

        Entry<TKey, TValue>[] entries = [.. pairs.Select(ToEntry)];
        return new(new TrieBuilder<TKey, TValue>(keys, resolve).Build(entries), keys);

        Entry<TKey, TValue> ToEntry(KeyValuePair<TKey, TValue> pair) =>
            new(keys.Hash(pair.Key, parameterName), pair.Key, pair.Value);
    }

    private static Entry<TKey, TValue>? KeepEarlier(Entry<TKey, TValue> earlier, Entry<TKey, TValue> later) => earlier;

    private static Entry<TKey, TValue>? Overwrite(Entry<TKey, TValue> earlier, Entry<TKey, TValue> later) =>
        earlier.Holds(later.Value) ? earlier : earlier.With(later.Value);

    private static Resolver<TKey, TValue> RefuseConflict(string parameterName) =>
        (earlier, later) => earlier.Holds(later.Value) ? earlier : throw Conflict(later.Key, parameterName);

    // The order of enumeration is unspecified, so there is no "first" value to keep when keys collapse.
    private PartialFunction<TKey, TValue> Under(KeyComparer<TKey> keys, string parameterName) =>
        Build(this, keys, RefuseConflict(parameterName), parameterName);

    private PartialFunction<TKey, TValue> MergePairs(
        IEnumerable<KeyValuePair<TKey, TValue>> pairs, Resolver<TKey, TValue> resolve, string parameterName)
    {
        PartialFunction<TKey, TValue> other = Build(pairs, _keys, resolve, parameterName);
        return IsEmpty && !other.IsEmpty ? other : Merge(other._root, resolve);
    }

    private PartialFunction<TKey, TValue> Merge(in Subtree<TKey, TValue> other, Resolver<TKey, TValue> resolve)
    {
        bool replacedAny = false;
        Subtree<TKey, TValue> merged = new TrieBuilder<TKey, TValue>(_keys, (left, right) =>
        {
            Entry<TKey, TValue>? resolved = resolve(left, right);
            if (resolved?.Holds(left.Value) == true)
                return left;
            replacedAny = true;
            return resolved;
        }).Merge(_root, other);
        return replacedAny || merged.Count != Count ? new(merged, _keys) : this;
    }
}
