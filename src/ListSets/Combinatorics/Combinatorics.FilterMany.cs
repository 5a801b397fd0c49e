namespace ListSets;

public static partial class Combinatorics
{
    /// <summary>
    /// Filters with a predicate that may give several answers, each a branch that keeps or drops the item. Lazy and
    /// depth first.
    /// </summary>
    /// <remarks>
    /// <c>_ => [true, false]</c> gives every sublist, in <see cref="SubsetOrder.IncludeFirst"/> order. An item with no
    /// answers ends its branch. The predicate is asked again on each branch that reaches the item.
    /// </remarks>
    public static IEnumerable<ImmutableArray<T>> FilterMany<T>(
        IEnumerable<T> items, Func<T, IEnumerable<bool>> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return Branches(Guard.Copy(items), predicate);
    }

    private static IEnumerable<ImmutableArray<T>> Branches<T>(T[] items, Func<T, IEnumerable<bool>> predicate)
    {
        using var answers = new EnumeratorStack<bool>();
        bool[] kept = new bool[items.Length];
        do
        {
            if (answers.Count == items.Length)
                yield return [.. items.Where((_, index) => kept[index])];
            else
                answers.Push(predicate(items[answers.Count]), nameof(predicate));

            if (answers.TryAdvance(out bool keep))
                kept[answers.Count - 1] = keep;
        }
        while (answers.Count > 0);
    }
}
