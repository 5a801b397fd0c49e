namespace ListSets;

public sealed partial class ListSet<T>
{
    /// <summary>
    /// The set of the selector's results, under the comparer or the default order. Of equal results the first stays.
    /// O(n log n).
    /// </summary>
    public ListSet<TResult> Image<TResult>(Func<T, TResult> selector, IComparer<TResult>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(selector);
        using var results = new Scratch<TResult>(Count);
        int written = 0;
        foreach (T item in this)
            results.Span[written++] = selector(item);
        return ListSet.Create<TResult>(comparer, results.Span);
    }

    /// <summary>The elements that satisfy the predicate, which sees each once, in order. O(n).</summary>
    public ListSet<T> Filter(Func<T, bool> predicate)
    {
        using var scratch = new Scratch<T>(Count);
        return Subset(scratch.Span[..Separate(predicate, scratch.Span)]);
    }

    /// <summary>
    /// The elements that satisfy the predicate, and the rest. The predicate sees each once, in order. O(n).
    /// </summary>
    public (ListSet<T> matching, ListSet<T> rest) Partition(Func<T, bool> predicate)
    {
        using var scratch = new Scratch<T>(Count);
        int matches = Separate(predicate, scratch.Span);
        scratch.Span[matches..].Reverse();
        return (Subset(scratch.Span[..matches]), Subset(scratch.Span[matches..]));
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

    /// <summary>
    /// Writes the matches from the front and the rest from the back, and returns the number of matches.
    /// </summary>
    private int Separate(Func<T, bool> predicate, Span<T> destination)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        int front = 0, back = Count;
        foreach (T item in this)
        {
            if (predicate(item))
                destination[front++] = item;
            else
                destination[--back] = item;
        }
        return front;
    }

    private ListSet<T> Subset(ReadOnlySpan<T> elements) =>
        elements.Length == Count ? this : WithSortedUnchecked(Arrays.Copy(elements));
}
