using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// A finite partial function: an immutable map on a Patricia trie, and equal to another by keys and values.
/// </summary>
/// <remarks>
/// Keys cannot be null, and the order of enumeration is unspecified. Values are compared by their default equality.
/// An update copies one path, and one that changes nothing returns the function itself. Costs assume well-spread
/// hashes.
/// </remarks>
/// <typeparam name="TKey">The type of the keys.</typeparam>
/// <typeparam name="TValue">The type of the values.</typeparam>
[CollectionBuilder(typeof(PartialFunction), nameof(PartialFunction.CreateWithOverwrite))]
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(PairsView<,>))]
public sealed partial class PartialFunction<TKey, TValue>
    : IReadOnlyDictionary<TKey, TValue>, IEquatable<PartialFunction<TKey, TValue>>
    where TKey : notnull
{
    private readonly Subtree<TKey, TValue> _root;
    private readonly KeyComparer<TKey> _keys;

    // Zero until first asked for. Threads that race here store the same value.
    private int _hash;

    /// <summary>Creates the function of the pairs, in which a repeated key keeps its first value. O(n log n).</summary>
    public PartialFunction(IEnumerable<KeyValuePair<TKey, TValue>> pairs) =>
        _root = From(pairs, comparer: null, nameof(pairs))._root;

    private PartialFunction(in Subtree<TKey, TValue> root, KeyComparer<TKey> keys)
    {
        _root = root;
        _keys = keys;
    }

    /// <summary>The function that is defined nowhere, with the default comparer.</summary>
    public static PartialFunction<TKey, TValue> Empty { get; } = new(default, default);

    /// <summary>The number of keys. O(1).</summary>
    public int Count => _root.Count;

    /// <summary>Whether the function is defined nowhere. O(1).</summary>
    public bool IsEmpty => _root.IsEmpty;

    /// <summary>The comparer that decides which keys are equal.</summary>
    public IEqualityComparer<TKey> Comparer => _keys.Comparer;

    /// <summary>The keys, lazily, in the order of enumeration.</summary>
    public IEnumerable<TKey> Keys => _root.Entries().Select(entry => entry.Key);

    /// <summary>The value of each key, lazily, in the order of enumeration.</summary>
    public IEnumerable<TValue> Values => _root.Entries().Select(entry => entry.Value);

    internal Subtree<TKey, TValue> Root => _root;

    /// <summary>Whether both are null, or have equal comparers, keys and values. O(n).</summary>
    public static bool operator ==(PartialFunction<TKey, TValue>? left, PartialFunction<TKey, TValue>? right) =>
        left is null ? right is null : left.Equals(right);

    /// <summary>Whether the two differ in comparer, keys or values. O(n).</summary>
    public static bool operator !=(PartialFunction<TKey, TValue>? left, PartialFunction<TKey, TValue>? right) =>
        !(left == right);

    /// <summary>Whether the two have equal comparers, keys and values. O(n), less the subtrees they share.</summary>
    public bool Equals([NotNullWhen(true)] PartialFunction<TKey, TValue>? other)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return other is not null && _keys.IsSameAs(other._keys) && TrieEquality.AreEqual(_root, other._root, _keys);
    }

    /// <inheritdoc cref="Equals(PartialFunction{TKey, TValue})"/>
    public override bool Equals([NotNullWhen(true)] object? obj) => Equals(obj as PartialFunction<TKey, TValue>);

    /// <summary>A hash on which equal functions agree. O(n) the first time, then O(1).</summary>
    public override int GetHashCode()
    {
        if (_hash != 0)
            return _hash;

        RuntimeHelpers.EnsureSufficientExecutionStack();
        int sum = 1;
        foreach (Entry<TKey, TValue> entry in _root.Entries())
            sum += Hashing.Mix((int)entry.Hash, entry.Value?.GetHashCode() ?? 0);
        return _hash = sum;
    }

    /// <summary>Walks the pairs in an unspecified order. O(n).</summary>
    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator()
    {
        IEnumerable<KeyValuePair<TKey, TValue>>? ordered = null;
        OrderForSerializer(ref ordered);
        return (ordered ?? Pairs()).GetEnumerator();
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private IEnumerable<KeyValuePair<TKey, TValue>> Pairs() => _root.Entries().Select(entry => entry.ToPair());

    partial void OrderForSerializer(ref IEnumerable<KeyValuePair<TKey, TValue>>? pairs);
}
