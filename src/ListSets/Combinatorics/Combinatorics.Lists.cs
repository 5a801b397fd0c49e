namespace ListSets;

public static partial class Combinatorics
{
    private const int MaxRepeatedRowLength = 1_000_000;

    /// <summary>
    /// All 2^n choices of the items, each in source order, in an order that can be pruned: the empty row, a, ab, abc,
    /// ac, b, bc, c. Equal items stay apart, so rows may look alike. O(n) to create.
    /// </summary>
    /// <example><code>var matches = Combinatorics.Subsets([40, 40, 25]).Where(row => row.Sum() == 80);</code></example>
    public static SpanFamily<T, ImmutableArray<T>> Subsets<T>(IEnumerable<T> items)
    {
        T[] source = Guard.Copy(items);
        return Lists(source, new LexicographicSubsets(source.Length), new("Subsets of {0} items", source.Length));
    }

    /// <summary>
    /// The rows of <see cref="Subsets{T}(IEnumerable{T})"/> whose size lies between the two, both included. No others
    /// are visited. O(n) to create.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The minimum is negative, or the maximum is below it. A minimum above the count only gives no rows.
    /// </exception>
    public static SpanFamily<T, ImmutableArray<T>> Subsets<T>(IEnumerable<T> items, int minSize, int maxSize)
    {
        Guard.NotNegative(minSize);
        T[] source = Guard.Copy(items);
        var name = new FamilyName("Subsets({1}, {2}) of {0} items", source.Length, minSize, maxSize);
        return Lists(source, InRange(source.Length, minSize, maxSize), name);
    }

    /// <summary>
    /// Every choice of <paramref name="size"/> items, in source order: ab ac bc. None if there are too few items.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The size is negative.</exception>
    /// <remarks>It is made in O(n). A row of k items costs O(k) in a walk.</remarks>
    /// <example><code>var hands = Combinatorics.Combinations(cards, 5);</code></example>
    public static SpanFamily<T, ImmutableArray<T>> Combinations<T>(IEnumerable<T> items, int size) =>
        OfSize(items, size, "Combinations({1}) of {0} items", Choose);

    /// <summary>Every choice of <paramref name="size"/> items in which an item may recur: aa ab ac bb bc cc.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The size is negative or above 1,000,000.</exception>
    public static SpanFamily<T, ImmutableArray<T>> CombinationsWithRepetition<T>(IEnumerable<T> items, int size) =>
        OfSize(items, size, "CombinationsWithRepetition({1}) of {0} items", ChooseWithRepetition);

    /// <summary>Every list of <paramref name="size"/> items, the last varying fastest: aa ab ba bb.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The size is negative or above 1,000,000.</exception>
    /// <remarks>It is made in O(n). A row of k items costs O(k) in a walk.</remarks>
    /// <example><code>var pins = Combinatorics.CartesianPower("0123456789", 4);</code></example>
    public static SpanFamily<T, ImmutableArray<T>> CartesianPower<T>(IEnumerable<T> items, int size) =>
        OfSize(items, size, "CartesianPower({1}) of {0} items", Power);

    /// <summary>All n! orders of the items, lexicographic by position: abc acb bac bca cab cba.</summary>
    /// <remarks>It is made in O(n). A row of k items costs O(k) in a walk.</remarks>
    /// <example><code>foreach (var route in Combinatorics.Permutations(stops)) { }</code></example>
    public static SpanFamily<T, ImmutableArray<T>> Permutations<T>(IEnumerable<T> items)
    {
        T[] source = Guard.Copy(items);
        return Lists(source, Arrange(source.Length, source.Length), new("Permutations of {0} items", source.Length));
    }

    /// <summary>
    /// Every order of every <paramref name="size"/> items: ab ac ba bc ca cb. None if there are too few items.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The size is negative.</exception>
    public static SpanFamily<T, ImmutableArray<T>> Permutations<T>(IEnumerable<T> items, int size) =>
        OfSize(items, size, "Permutations({1}) of {0} items", Arrange);

    /// <summary>The orders in which no item stays in its position, as in <c>Permutations</c>: bca cab.</summary>
    /// <remarks>It is made in O(n). A row costs about O(n) in a walk.</remarks>
    /// <example><code>var draw = Combinatorics.Derangements(people).Sample(1).Single();</code></example>
    public static SpanFamily<T, ImmutableArray<T>> Derangements<T>(IEnumerable<T> items)
    {
        T[] source = Guard.Copy(items);
        Scheme scheme = source.Length == 1 ? NoRows.Instance : new DerangementScheme(source.Length);
        return Lists(source, scheme, new("Derangements of {0} items", source.Length));
    }

    private static SpanFamily<T, ImmutableArray<T>> OfSize<T>(
        IEnumerable<T> items, int size, string name, Func<int, int, Scheme> createScheme)
    {
        Guard.NotNegative(size);
        T[] source = Guard.Copy(items);
        return Lists(source, createScheme(source.Length, size), new(name, source.Length, size));
    }

    private static SpanFamily<T, ImmutableArray<T>> Lists<T>(
        T[] source, Scheme scheme, FamilyName name, IEqualityComparer<T>? comparer = null) =>
        new(new RankWindow(scheme, name), new ListRows<T>(source, comparer));

    private static Scheme Choose(int n, int size) =>
        Guard.NotNegative(size) > n ? NoRows.Instance : new CombinationScheme(n, size);

    private static Scheme Arrange(int n, int size) => size > n ? NoRows.Instance : new PermutationScheme(n, size);

    private static Scheme ChooseWithRepetition(int n, int size) =>
        n == 0 ? Choose(n, size) : new RepeatingCombinationScheme(n, RepeatedRowLength(size));

    private static Scheme Power(int n, int size) =>
        n == 0 ? Choose(n, size) : ProductScheme.Power(n, RepeatedRowLength(size));

    // With repetition, one item is enough for a row of any length, so the length needs a limit of its own.
    private static int RepeatedRowLength(int size)
    {
        if (size <= MaxRepeatedRowLength)
            return size;

        FormattableString message = $"A row with repetition may hold at most {MaxRepeatedRowLength:N0} items.";
        throw new ArgumentOutOfRangeException(nameof(size), size, FormattableString.Invariant(message));
    }
}
