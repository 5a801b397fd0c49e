namespace ListSets;

public sealed partial class PartialFunction<TKey, TValue>
{
    /// <summary>
    /// The function that takes the key to the value, and is otherwise the same. An equal key already present stays.
    /// O(log n).
    /// </summary>
    public PartialFunction<TKey, TValue> SetItem(TKey key, TValue value)
    {
        Subtree<TKey, TValue> root = _root;
        var editor = new TrieEditor<TKey, TValue>(_keys, owner: null);
        return editor.TrySet(ref root, new(_keys.Hash(key), key, value)) ? new(root, _keys) : this;
    }

    /// <summary>As <see cref="SetItem"/>, but refuses to replace a value. O(log n).</summary>
    /// <exception cref="ArgumentException">The key already has a different value.</exception>
    public PartialFunction<TKey, TValue> Add(TKey key, TValue value)
    {
        if (!TryFind(key, out Entry<TKey, TValue> entry))
            return SetItem(key, value);
        return entry.Holds(value) ? this : throw Conflict(key, nameof(key));
    }

    /// <summary>The function that is undefined at the key, and is otherwise the same. O(log n).</summary>
    public PartialFunction<TKey, TValue> Remove(TKey key) => Remove(key, nameof(key));

    /// <summary>The function without any of the keys. O(m log n).</summary>
    public PartialFunction<TKey, TValue> RemoveRange(IEnumerable<TKey> keys)
    {
        ArgumentNullException.ThrowIfNull(keys);
        return keys.Aggregate(this, (function, key) => function.Remove(key, nameof(keys)));
    }

    /// <summary>The function that is defined nowhere, with the same comparer. O(1).</summary>
    public PartialFunction<TKey, TValue> Clear() => IsEmpty ? this : new(default, _keys);

    private static ArgumentException Conflict(TKey key, string parameterName) => new(
        $"The key '{Display.Value(key)}' would have two different values. Remove one, or choose with SetItem.",
        parameterName);

    private PartialFunction<TKey, TValue> Remove(TKey key, string parameterName)
    {
        Subtree<TKey, TValue> root = _root;
        var editor = new TrieEditor<TKey, TValue>(_keys, owner: null);
        return editor.TryRemove(ref root, _keys.Hash(key, parameterName), key) ? new(root, _keys) : this;
    }
}
