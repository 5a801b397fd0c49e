namespace ListSets;

public static partial class ListSet
{
    /// <summary>
    /// An order by a key, in which null comes first and elements with equal keys are one element. A tuple as the key
    /// gives "then by". Sets under it hash by their keys.
    /// </summary>
    /// <remarks>
    /// Two orders are equal if their delegates and comparers are. Two lambdas are different delegates even if they read
    /// alike, so keep the order in a static field.
    /// </remarks>
    /// <param name="keySelector">Gives an element's key, which must never change.</param>
    /// <param name="comparer">The order of the keys, or null for the default order.</param>
    /// <exception cref="InvalidOperationException">There is no comparer, and the key has no default order.</exception>
    /// <example><code>static readonly IComparer&lt;User&gt; ById = ListSet.OrderBy((User user) => user.Id);</code></example>
    public static IComparer<T> OrderBy<T, TKey>(Func<T, TKey> keySelector, IComparer<TKey>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(keySelector);
        if (comparer is null)
            RequireDefaultOrder<TKey>();
        return new KeyOrder<T, TKey>(keySelector, comparer ?? DefaultOrder<TKey>.Comparer);
    }

    /// <summary>
    /// An order for any type that a <see cref="HashSet{T}"/> takes: two values are one element exactly when they are
    /// equal. Calls with the same <paramref name="equality"/> give the same order.
    /// </summary>
    /// <remarks>
    /// It goes by hash, so it differs between runs: do not store ranks under it. As with a hash set, a value may
    /// change, or be collected, once no set holds it. <see cref="OrderByHashAttribute"/> makes it a type's default
    /// order.
    /// </remarks>
    /// <param name="equality">Compares and hashes the elements; null for their own equality.</param>
    /// <example><code>ListSet&lt;Uri&gt; distinct = links.ToListSet(ListSet.OrderByHash&lt;Uri&gt;());</code></example>
    public static IComparer<T> OrderByHash<T>(IEqualityComparer<T>? equality = null) =>
        HashOrder<T>.For(equality ?? EqualityComparer<T>.Default);

    /// <summary>
    /// An equality for hash sets, dictionaries and searches that calls two values equal when the default order does. So
    /// it compares arrays and lists by content, at any depth. Each call costs the size of its values.
    /// </summary>
    /// <remarks>
    /// It hashes values as a set does, so a type with a <c>CompareTo</c> of its own adds nothing to the hash unless it
    /// is marked with <see cref="OrderMatchesEqualsAttribute"/>.
    /// </remarks>
    /// <example><code>var seen = new HashSet&lt;int[]&gt;(ListSet.ContentEquality&lt;int[]&gt;());</code></example>
    /// <exception cref="InvalidOperationException"><typeparamref name="T"/> has no default order.</exception>
    public static IEqualityComparer<T> ContentEquality<T>()
    {
        RequireDefaultOrder<T>();
        return EqualityOfDefaultOrder<T>.Instance;
    }

    private static void RequireDefaultOrder<T>()
    {
        if (DefaultOrder<T>.Shape.FindRefusal() is Refusal refusal)
            throw refusal.Of(typeof(T));
    }

    // There is one for each type, since maps are equal only if their comparers are.
    private sealed class EqualityOfDefaultOrder<T> : IEqualityComparer<T>
    {
        public static readonly EqualityOfDefaultOrder<T> Instance = new();

        public bool Equals(T? x, T? y) => Kernel<T>.Default.AreEqual(x!, y!);

        public int GetHashCode(T obj) => Kernel<T>.Default.Hash.Of(HashState.Whole, obj).Value;
    }
}

public sealed partial class ListSet<T>
{
    /// <summary>The order of a set that is given no comparer, for use in a <c>CompareTo</c> of your own.</summary>
    public static IComparer<T> DefaultComparer => DefaultOrder<T>.Comparer;

    /// <summary>
    /// A comparer for dictionaries keyed by sets, which hashes the elements whatever their type. It calls two sets
    /// equal if <see cref="Equals(ListSet{T})"/> does and their elements are pairwise equal too. O(n) a call.
    /// </summary>
    /// <param name="elementComparer">Compares and hashes the elements; null for their own equality.</param>
    public static IEqualityComparer<ListSet<T>> CreateSetComparer(IEqualityComparer<T>? elementComparer = null) =>
        new SetComparer(new(elementComparer));

    private sealed class SetComparer(SequenceEquality<T> elements) : IEqualityComparer<ListSet<T>>
    {
        public bool Equals(ListSet<T>? x, ListSet<T>? y) =>
            x == y && (x is null || elements.AreEqual(x.AsSpan(), y!.AsSpan()));

        public int GetHashCode(ListSet<T>? obj) => obj is null ? 0 : elements.Hash(obj.ItemsOrCopy());
    }
}
