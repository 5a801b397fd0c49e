namespace ListSets;

public static partial class Combinatorics
{
    /// <summary>
    /// Every way to divide the items into groups of these sizes. A row is one group after another: four items in twos
    /// give ab cd, ac bd, ad bc. Each group ascends by position, and groups of one size by their first items.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// A size is not positive, the sizes do not add up to the number of items, or equal sizes are not neighbours.
    /// </exception>
    public static SpanFamily<T, ImmutableArray<T>> Groupings<T>(IEnumerable<T> items, IEnumerable<int> sizes)
    {
        T[] source = Guard.Copy(items);
        int[] groups = Guard.Copy(sizes);
        if (WhyNotAGrouping(groups, source.Length) is string problem)
            throw new ArgumentException(problem, nameof(sizes));
        return InGroups(source, groups);
    }

    /// <summary>
    /// Every way to divide the items into groups of one size. What is left over forms a last, smaller group: three
    /// items in twos give ab c, ac b, bc a.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The size is below 1.</exception>
    /// <example><code>var boards = Combinatorics.Groupings(players, 2).Sample(1).Single().Chunk(2);</code></example>
    public static SpanFamily<T, ImmutableArray<T>> Groupings<T>(IEnumerable<T> items, int size)
    {
        Guard.Positive(size);
        T[] source = Guard.Copy(items);
        IEnumerable<int> whole = Enumerable.Repeat(size, source.Length / size);
        return InGroups(source, source.Length % size == 0 ? [.. whole] : [.. whole, source.Length % size]);
    }

    private static SpanFamily<T, ImmutableArray<T>> InGroups<T>(T[] source, int[] sizes) => Lists(
        source,
        new GroupingScheme(new(sizes)),
        new("Groupings of {0} items in {1} groups", source.Length, sizes.Length));

    private static string? WhyNotAGrouping(int[] sizes, int itemCount)
    {
        HashSet<int> seen = [];
        long total = 0;
        for (int i = 0; i < sizes.Length; i++)
        {
            if (sizes[i] < 1)
                return Invariant($"Each size must be 1 or more, but one is {sizes[i]}.");
            if (!seen.Add(sizes[i]) && sizes[i - 1] != sizes[i])
                return Invariant($"Groups of one size are interchangeable, so put those of {sizes[i]} side by side.");
            total += sizes[i];
        }
        return total == itemCount ? null : Invariant($"The sizes add up to {total}, but there are {itemCount} items.");
    }
}
