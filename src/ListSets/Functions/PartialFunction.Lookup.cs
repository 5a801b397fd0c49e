using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace ListSets;

public sealed partial class PartialFunction<TKey, TValue>
{
    /// <summary>The value at the key. O(log n).</summary>
    /// <exception cref="KeyNotFoundException">The function is not defined there.</exception>
    public TValue this[TKey key] => TryFind(key, out Entry<TKey, TValue> entry) ? entry.Value : throw Undefined(key);

    /// <summary>Whether the function is defined at the key. O(log n).</summary>
    public bool ContainsKey(TKey key) => TryFind(key, out _);

    /// <summary>Whether the function takes the pair's key to a value equal to the pair's. O(log n).</summary>
    public bool Contains(KeyValuePair<TKey, TValue> pair) =>
        TryFind(pair.Key, out Entry<TKey, TValue> entry) && entry.Holds(pair.Value);

    /// <summary>Finds the value at the key. O(log n).</summary>
#pragma warning disable CS8767 // The interface has no nullability attributes on netstandard2.0.
    public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
#pragma warning restore CS8767
    {
        bool found = TryFind(key, out Entry<TKey, TValue> entry);
        value = found ? entry.Value : default;
        return found;
    }

    /// <summary>
    /// Finds the function's own copy of a key. If there is none, <paramref name="actualKey"/> is the key given.
    /// O(log n).
    /// </summary>
    public bool TryGetKey(TKey equalKey, out TKey actualKey)
    {
        bool found = TryFind(equalKey, out Entry<TKey, TValue> entry, nameof(equalKey));
        actualKey = found ? entry.Key : equalKey;
        return found;
    }

    /// <summary>The value at the key, or else the default of its type. O(log n).</summary>
    public TValue? GetValueOrDefault(TKey key) => GetValueOrDefault(key, default!);

    /// <summary>The value at the key, or else the default given. O(log n).</summary>
    public TValue GetValueOrDefault(TKey key, TValue defaultValue) =>
        TryFind(key, out Entry<TKey, TValue> entry) ? entry.Value : defaultValue;

    /// <summary>The value at the key, or else what the fallback makes of the key. O(log n).</summary>
    public TValue Apply(TKey key, Func<TKey, TValue> fallback)
    {
        ArgumentNullException.ThrowIfNull(fallback);
        return TryFind(key, out Entry<TKey, TValue> entry) ? entry.Value : fallback(key);
    }

    private static KeyNotFoundException Undefined(TKey key) => new(
        $"The function is not defined at '{Display.Value(key)}'. "
        + "Use TryGetValue or GetValueOrDefault for a key that may be absent.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryFind(TKey key, out Entry<TKey, TValue> entry, string parameterName = "key") =>
        TrieSearch<TKey, TValue>.TryFind(_root, _keys.Hash(key, parameterName), key, _keys, out entry);
}
