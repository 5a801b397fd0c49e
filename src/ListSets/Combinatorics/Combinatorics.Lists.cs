namespace ListSets;

public static partial class Combinatorics
{
    private const int MaxRepeatedRowLength = 1_000_000;

    /// <summary>Every choice of <paramref name="size"/> items, in source order: ab ac bc. None if there are too few items.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The size is negative.</exception>
    public static SpanFamily<T, ImmutableArray<T>> Combinations<T>(IEnumerable<T> items, int size) =>
        OfSize(items, size, nameof(Combinations), Choose);

    /// <summary>Every choice of <paramref name="size"/> items in which an item may recur: aa ab ac bb bc cc.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The size is negative or above 1,000,000.</exception>
    public static SpanFamily<T, ImmutableArray<T>> CombinationsWithRepetition<T>(IEnumerable<T> items, int size) =>
        OfSize(items, size, nameof(CombinationsWithRepetition), Repeating((n, k) => new RepeatingCombinationScheme(n, k)));

    /// <summary>Every list of <paramref name="size"/> items, the last varying fastest: aa ab ba bb.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The size is negative or above 1,000,000.</exception>
    public static SpanFamily<T, ImmutableArray<T>> CartesianPower<T>(IEnumerable<T> items, int size) =>
        OfSize(items, size, nameof(CartesianPower), Repeating(ProductScheme.Power));

    /// <summary>All n! orders of the items, lexicographic by position: abc acb bac bca cab cba.</summary>
    public static SpanFamily<T, ImmutableArray<T>> Permutations<T>(IEnumerable<T> items)
    {
        T[] source = Guard.Copy(items);
        return new(new(new PermutationScheme(source.Length, source.Length), $"Permutations of {source.Length} items"), new ListRows<T>(source));
    }

    /// <summary>Every order of every <paramref name="size"/> items: ab ac ba bc ca cb. None if there are too few items.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The size is negative.</exception>
    public static SpanFamily<T, ImmutableArray<T>> Permutations<T>(IEnumerable<T> items, int size) =>
        OfSize(items, size, nameof(Permutations), (n, k) => k > n ? NoRows.Instance : new PermutationScheme(n, k));

    /// <summary>Each order of the values once, with values ranked by first appearance: bab gives bba bab abb.</summary>
    /// <remarks>Every row holds every item. Items that the comparer calls equal keep their source order.</remarks>
    public static SpanFamily<T, ImmutableArray<T>> DistinctPermutations<T>(IEnumerable<T> items, IEqualityComparer<T>? equalityComparer = null)
    {
        IGrouping<T, T>[] groups = [.. Guard.Copy(items).GroupBy(item => item, equalityComparer)];
        T[] source = [.. groups.SelectMany(group => group)];
        var scheme = new DistinctPermutationScheme([.. groups.Select(group => group.Count())]);
        return new(new(scheme, $"DistinctPermutations of {source.Length} items"), new ListRows<T>(source, equalityComparer));
    }

    private static SpanFamily<T, ImmutableArray<T>> OfSize<T>(IEnumerable<T> items, int size, string name, Func<int, int, Scheme> createScheme)
    {
        Guard.NotNegative(size);
        T[] source = Guard.Copy(items);
        return new(new(createScheme(source.Length, size), $"{name}({size}) of {source.Length} items"), new ListRows<T>(source));
    }

    private static Scheme Choose(int n, int size) => Guard.NotNegative(size) > n ? NoRows.Instance : new CombinationScheme(n, size);

    // With repetition, one item is enough for a row of any length, so the length needs a limit of its own.
    private static Func<int, int, Scheme> Repeating(Func<int, int, Scheme> createScheme) => (n, size) =>
        n == 0 ? Choose(n, size)
        : size <= MaxRepeatedRowLength ? createScheme(n, size)
        : throw new ArgumentOutOfRangeException(nameof(size), size, FormattableString.Invariant($"A row with repetition may hold at most {MaxRepeatedRowLength:N0} items."));
}
