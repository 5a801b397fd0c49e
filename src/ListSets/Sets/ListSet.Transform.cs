using System.Numerics;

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
        TResult[] results = Arrays.Allocate<TResult>(Count);
        Span<TResult> slots = results;
        int written = 0;
        foreach (T item in this)
            slots[written++] = selector(item);

        var kernel = Kernel<TResult>.For(comparer);
        return ListSet<TResult>.FromSortedUnchecked(kernel, kernel.Setify(results, owned: results));
    }

    /// <summary>The elements that satisfy the predicate, which sees each once, in order. O(n).</summary>
    public ListSet<T> Filter(Func<T, bool> predicate)
    {
        T[] items = ItemsOrCopy();
        Span<ulong> marks = items.Length <= 64 ? [0] : new ulong[WordsFor(items)];
        return Marked(items, marks, Mark(items, predicate, marks), invert: 0);
    }

    /// <summary>
    /// The elements that satisfy the predicate, and the rest. The predicate sees each once, in order. O(n).
    /// </summary>
    public (ListSet<T> matching, ListSet<T> rest) Partition(Func<T, bool> predicate)
    {
        T[] items = ItemsOrCopy();
        Span<ulong> marks = items.Length <= 64 ? [0] : new ulong[WordsFor(items)];
        int matches = Mark(items, predicate, marks);
        return (Marked(items, marks, matches, invert: 0), Marked(items, marks, Count - matches, ulong.MaxValue));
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

    private static int WordsFor(T[] items) => (items.Length / 64) + 1;

    /// <summary>Sets a bit for each item that satisfies the predicate, and returns their number.</summary>
    private static int Mark(T[] items, Func<T, bool> predicate, Span<ulong> marks)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        int matches = 0;
        for (int i = 0; i < items.Length; i++)
        {
            int match = predicate(items[i]) ? 1 : 0;
            marks[i >> 6] |= (ulong)match << i;
            matches += match;
        }
        return matches;
    }

    /// <summary>The set of the first so many items whose bits are set, after each word is inverted as asked.</summary>
    private ListSet<T> Marked(T[] items, ReadOnlySpan<ulong> marks, int count, ulong invert)
    {
        if (count == items.Length)
            return this;

        T[] chosen = Arrays.Allocate<T>(count);
        Span<T> slots = chosen;
        for (int word = 0, written = 0; written < count; word++)
        {
            for (ulong rest = marks[word] ^ invert; rest != 0 && written < count; rest &= rest - 1)
                slots[written++] = items[(64 * word) + BitOperations.TrailingZeroCount(rest)];
        }
        return WithSortedUnchecked(chosen);
    }
}
