using System.ComponentModel;

namespace ListSets;

/// <summary>
/// Creates and extends <see cref="PartialFunction{TKey, TValue}"/>s. A null comparer means the default one.
/// </summary>
public static partial class PartialFunction
{
    /// <summary>The function defined at one key. O(1).</summary>
    public static PartialFunction<TKey, TValue> Point<TKey, TValue>(
        TKey key, TValue value, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull => PartialFunction<TKey, TValue>.Empty.WithComparer(comparer).SetItem(key, value);

    /// <summary>The empty function, as <c>ImmutableDictionary.Create</c> makes it. O(1).</summary>
    public static PartialFunction<TKey, TValue> Create<TKey, TValue>()
        where TKey : notnull => PartialFunction<TKey, TValue>.Empty;

    /// <inheritdoc cref="Create{TKey, TValue}()"/>
    public static PartialFunction<TKey, TValue> Create<TKey, TValue>(IEqualityComparer<TKey>? keyComparer)
        where TKey : notnull => PartialFunction<TKey, TValue>.Empty.WithComparer(keyComparer);

    /// <summary>
    /// The function that takes each key to the value in the same place. A repeated key keeps its first value.
    /// O(n log n).
    /// </summary>
    /// <exception cref="ArgumentException">The two sequences differ in length.</exception>
    public static PartialFunction<TKey, TValue> Create<TKey, TValue>(
        IEnumerable<TKey> keys, IEnumerable<TValue> values, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull
    {
        TKey[] xs = Guard.Copy(keys);
        TValue[] ys = Guard.Copy(values);
        if (xs.Length != ys.Length)
        {
            string message = $"There are {xs.Length} keys and {ys.Length} values. Pass one value for each key.";
            throw new ArgumentException(message, nameof(values));
        }

        var pairs = xs.Zip(ys, (key, value) => new KeyValuePair<TKey, TValue>(key, value));
        return PartialFunction<TKey, TValue>.From(pairs, comparer, nameof(keys));
    }

    /// <summary>The function of the pairs, as <c>ImmutableDictionary.CreateRange</c> makes it. O(n log n).</summary>
    /// <exception cref="ArgumentException">A repeated key has two different values.</exception>
    public static PartialFunction<TKey, TValue> CreateRange<TKey, TValue>(IEnumerable<KeyValuePair<TKey, TValue>> items)
        where TKey : notnull => CreateRange(keyComparer: null, items);

    /// <inheritdoc cref="CreateRange{TKey, TValue}(IEnumerable{KeyValuePair{TKey, TValue}})"/>
    public static PartialFunction<TKey, TValue> CreateRange<TKey, TValue>(
        IEqualityComparer<TKey>? keyComparer, IEnumerable<KeyValuePair<TKey, TValue>> items)
        where TKey : notnull => PartialFunction<TKey, TValue>.FromConsistent(items, keyComparer, nameof(items));

#pragma warning disable RS0026 // The overloads differ in their required parameters, so no call can fit two.

    /// <summary>The function of the pairs. O(n log n).</summary>
    /// <exception cref="ArgumentException">A repeated key has two different values.</exception>
    public static PartialFunction<TKey, TValue> ToPartialFunction<TKey, TValue>(
        this IEnumerable<KeyValuePair<TKey, TValue>> pairs, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull => PartialFunction<TKey, TValue>.FromConsistent(pairs, comparer, nameof(pairs));

    /// <summary>The function of the pairs. O(n log n).</summary>
    /// <exception cref="ArgumentException">A repeated key has two different values.</exception>
    public static PartialFunction<TKey, TValue> ToPartialFunction<TKey, TValue>(
        this IEnumerable<(TKey Key, TValue Value)> pairs, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(pairs);
        return pairs.Select(pair => new KeyValuePair<TKey, TValue>(pair.Key, pair.Value)).ToPartialFunction(comparer);
    }

    /// <summary>The function that takes each item's key to the item. O(n log n).</summary>
    /// <exception cref="ArgumentException">Two different items have the same key.</exception>
    public static PartialFunction<TKey, TSource> ToPartialFunction<TSource, TKey>(
        this IEnumerable<TSource> items, Func<TSource, TKey> keySelector, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull => items.ToPartialFunction(keySelector, item => item, comparer);

    /// <summary>The function that takes each item's key to its value. O(n log n).</summary>
    /// <exception cref="ArgumentException">A repeated key has two different values.</exception>
    public static PartialFunction<TKey, TValue> ToPartialFunction<TSource, TKey, TValue>(
        this IEnumerable<TSource> items,
        Func<TSource, TKey> keySelector,
        Func<TSource, TValue> valueSelector,
        IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(keySelector);
        ArgumentNullException.ThrowIfNull(valueSelector);
        var pairs = items.Select(item => new KeyValuePair<TKey, TValue>(keySelector(item), valueSelector(item)));
        return PartialFunction<TKey, TValue>.FromConsistent(pairs, comparer, nameof(keySelector));
    }

#pragma warning restore RS0026

    /// <summary>
    /// What the compiler calls for <c>[.. defaults, .. overrides]</c>. A key's last value wins. O(n log n).
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static PartialFunction<TKey, TValue> CreateWithOverwrite<TKey, TValue>(
        ReadOnlySpan<KeyValuePair<TKey, TValue>> items)
        where TKey : notnull => items.IsEmpty
            ? PartialFunction<TKey, TValue>.Empty
            : PartialFunction<TKey, TValue>.Empty.SetItems(items.ToArray());

    /// <summary>An empty builder. O(1).</summary>
    public static PartialFunction<TKey, TValue>.Builder CreateBuilder<TKey, TValue>(
        IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull => PartialFunction<TKey, TValue>.Empty.WithComparer(comparer).ToBuilder();

    /// <summary>The list at the key, or else an empty one. O(log n).</summary>
    public static ImmutableArray<T> GetValueOrEmpty<TKey, T>(
        this PartialFunction<TKey, ImmutableArray<T>> function, TKey key)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(function);
        return function.GetValueOrDefault(key, []);
    }

    /// <summary>The set at the key, or else the empty set under the default order. O(log n).</summary>
    public static ListSet<T> GetValueOrEmpty<TKey, T>(this PartialFunction<TKey, ListSet<T>> function, TKey key)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(function);
        return function.GetValueOrDefault(key, ListSet<T>.Empty);
    }
}
