using System.Numerics;

namespace ListSets;

// One pass marks the elements in bits, so that a result is allocated at its exact length.
public sealed partial class ListSet<T>
{
    private const int MarksPerWord = 64;

    /// <summary>The elements that satisfy the predicate, which sees each once, in order. O(n).</summary>
    /// <example><code>var odd = ListSet.Create(1, 2, 3).Filter(x => x % 2 == 1); // {1, 3}</code></example>
    public ListSet<T> Filter(Func<T, bool> predicate) => Divide(predicate, wantsRest: false).Matching;

    /// <summary>
    /// The elements that satisfy the predicate, and the rest. The predicate sees each once, in order. O(n).
    /// </summary>
    public (ListSet<T> matching, ListSet<T> rest) Partition(Func<T, bool> predicate) =>
        Divide(predicate, wantsRest: true)!;

    private (ListSet<T> Matching, ListSet<T>? Others) Divide(Func<T, bool> predicate, bool wantsRest)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        using Scratch<ulong> words = Count <= MarksPerWord ? default : new((Count / MarksPerWord) + 1);
        words.Span.Clear();
        Span<ulong> marks = Count <= MarksPerWord ? [0] : words.Span;

        int matches = Mark(predicate, marks);
        return (Marked(marks, matches, invert: 0), wantsRest ? Marked(marks, Count - matches, ulong.MaxValue) : null);
    }

    /// <summary>Sets a bit for each element that satisfies the predicate, and returns their number.</summary>
    private int Mark(Func<T, bool> predicate, Span<ulong> marks)
    {
        int matches = 0;
        for (int index = 0; index < Count;)
        {
            foreach (T item in Around(index).Rest)
            {
                int match = predicate(item) ? 1 : 0;
                marks[index >> 6] |= (ulong)match << index;
                matches += match;
                index++;
            }
        }
        return matches;
    }

    /// <summary>
    /// The first <paramref name="count"/> elements whose bits are set, after each word is inverted as asked.
    /// </summary>
    private ListSet<T> Marked(ReadOnlySpan<ulong> marks, int count, ulong invert)
    {
        if (count == Count)
            return this;

        T[] chosen = Arrays.Allocate<T>(count);
        Span<T> slots = chosen;
        ReadOnlySpan<T> stretch = ItemsAtHand;
        for (int word = 0, written = 0, start = 0; written < count; word++)
        {
            for (ulong rest = marks[word] ^ invert; rest != 0 && written < count; rest &= rest - 1)
            {
                int index = (MarksPerWord * word) + BitOperations.TrailingZeroCount(rest);
                if (index - start >= stretch.Length)
                {
                    start = index;
                    stretch = AroundInPassing(index).Rest;
                }
                slots[written++] = stretch[index - start];
            }
        }
        return WithSortedUnchecked(chosen);
    }
}
