namespace ListSets;

public sealed partial class ListSet<T>
{
    /// <summary>
    /// The set of the selector's results, under the comparer or the default order. Of equal results the first stays.
    /// O(n log n).
    /// </summary>
    /// <example><code>var parities = ListSet.Create(1, 2, 3).Image(x => x % 2); // {0, 1}</code></example>
    public ListSet<TResult> Image<TResult>(Func<T, TResult> selector, IComparer<TResult>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(selector);
        TResult[] results = Arrays.Allocate<TResult>(Count);
        Span<TResult> slots = results;
        int written = 0;
        foreach (T item in this)
            slots[written++] = selector(item);

        var kernel = Kernel<TResult>.For(comparer);
        return ListSet<TResult>.FromSortedUnchecked(kernel, kernel.Setify(results, owned: results));
    }

    /// <summary>Threads a state through the elements in ascending order. O(n).</summary>
    public TState Fold<TState>(TState seed, Func<TState, T, TState> folder)
    {
        ArgumentNullException.ThrowIfNull(folder);
        foreach (T item in this)
            seed = folder(seed, item);
        return seed;
    }

    /// <summary>Calls the action on each element in ascending order. O(n).</summary>
    public void ForEach(Action<T> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        foreach (T item in this)
            action(item);
    }
}
