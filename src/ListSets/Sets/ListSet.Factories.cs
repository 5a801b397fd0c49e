namespace ListSets;

/// <summary>
/// Creates <see cref="ListSet{T}"/>s. A null comparer means the default order, and of equal items the first is kept.
/// </summary>
public static partial class ListSet
{
    /// <summary>The set of the items under the default order. O(n log n).</summary>
    /// <exception cref="InvalidOperationException"><typeparamref name="T"/> has no default order.</exception>
    public static ListSet<T> Create<T>(params ReadOnlySpan<T> items) => Create(comparer: null, items);

    /// <inheritdoc cref="Create{T}(ReadOnlySpan{T})"/>
    public static ListSet<T> Create<T>(params T[] items) => Setify(items);

    /// <summary>The set of the items under the comparer. O(n log n).</summary>
    public static ListSet<T> Create<T>(IComparer<T>? comparer, params ReadOnlySpan<T> items)
    {
        var kernel = Kernel<T>.For(comparer);
        return ListSet<T>.FromSortedUnchecked(kernel, kernel.Setify(items));
    }

    /// <inheritdoc cref="Create{T}(IComparer{T}, ReadOnlySpan{T})"/>
    public static ListSet<T> Create<T>(IComparer<T>? comparer, params T[] items) => Setify(items, comparer);

    /// <inheritdoc cref="Create{T}(ReadOnlySpan{T})"/>
    public static ListSet<T> CreateRange<T>(IEnumerable<T> items) => Setify(items);

    /// <inheritdoc cref="Create{T}(IComparer{T}, ReadOnlySpan{T})"/>
    public static ListSet<T> CreateRange<T>(IComparer<T>? comparer, IEnumerable<T> items) => Setify(items, comparer);

    /// <summary>
    /// Sorts the items and drops repeats, keeping the first. O(n log n); about O(n) for sorted input, numbers, dates
    /// and text.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// There is no comparer, and <typeparamref name="T"/> has no default order.
    /// </exception>
    /// <example><code>ListSet&lt;int&gt; set = new[] { 3, 1, 3 }.ToListSet(); // {1, 3}</code></example>
    public static ListSet<T> Setify<T>(IEnumerable<T> items, IComparer<T>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(items);
        return ListSet<T>.From(items, Kernel<T>.For(comparer));
    }

    /// <inheritdoc cref="Setify"/>
    public static ListSet<T> ToListSet<T>(this IEnumerable<T> items, IComparer<T>? comparer = null) =>
        Setify(items, comparer);

    /// <summary>An empty builder. O(1).</summary>
    public static ListSet<T>.Builder CreateBuilder<T>(IComparer<T>? comparer = null) =>
        Create(comparer, ReadOnlySpan<T>.Empty).ToBuilder();
}
