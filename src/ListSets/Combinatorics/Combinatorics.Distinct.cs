namespace ListSets;

public static partial class Combinatorics
{
    /// <summary>
    /// Each choice of values once, of any size, with values ranked by first appearance: bab gives the empty row, b, bb,
    /// bba, ba, a. O(n) to create.
    /// </summary>
    /// <remarks>Of items that the comparer calls equal, a row holds the first, in source order.</remarks>
    public static SpanFamily<T, ImmutableArray<T>> DistinctSubsets<T>(
        IEnumerable<T> items, IEqualityComparer<T>? equalityComparer = null)
    {
        (T[] source, Multiset values) = Group(items, equalityComparer);
        Scheme scheme = values.HasRepeats ? new DistinctSubsetScheme(values) : new LexicographicSubsets(source.Length);
        return Lists(source, scheme, new("DistinctSubsets of {0} items", source.Length), equalityComparer);
    }

    /// <summary>Each choice of values once, with values ranked by first appearance: 2 of bab gives bb ba.</summary>
    /// <remarks>Of items that the comparer calls equal, a row holds the first, in source order.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">The size is negative.</exception>
    public static SpanFamily<T, ImmutableArray<T>> DistinctCombinations<T>(
        IEnumerable<T> items, int size, IEqualityComparer<T>? equalityComparer = null)
    {
        Guard.NotNegative(size);
        (T[] source, Multiset values) = Group(items, equalityComparer);
        Scheme scheme = values.HasRepeats && size <= source.Length
            ? new DistinctCombinationScheme(values, size)
            : Choose(source.Length, size);
        var name = new FamilyName("DistinctCombinations({1}) of {0} items", source.Length, size);
        return Lists(source, scheme, name, equalityComparer);
    }

#pragma warning disable RS0026, RS0027 // A call that fitted the overload without a size still binds to it.

    /// <summary>Each order of the values once, with values ranked by first appearance: bab gives bba bab abb.</summary>
    /// <remarks>Every row holds every item. Items that the comparer calls equal keep their source order.</remarks>
    public static SpanFamily<T, ImmutableArray<T>> DistinctPermutations<T>(
        IEnumerable<T> items, IEqualityComparer<T>? equalityComparer = null)
    {
        (T[] source, Multiset values) = Group(items, equalityComparer);
        var name = new FamilyName("DistinctPermutations of {0} items", source.Length);
        return Lists(source, ArrangeDistinct(values, source.Length), name, equalityComparer);
    }

    /// <summary>
    /// Each order of each choice of values once, ranked by first appearance: 2 of bab gives bb ba ab.
    /// </summary>
    /// <remarks>Of items that the comparer calls equal, a row holds the first, in source order.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">The size is negative.</exception>
    public static SpanFamily<T, ImmutableArray<T>> DistinctPermutations<T>(
        IEnumerable<T> items, int size, IEqualityComparer<T>? equalityComparer = null)
    {
        Guard.NotNegative(size);
        (T[] source, Multiset values) = Group(items, equalityComparer);
        var name = new FamilyName("DistinctPermutations({1}) of {0} items", source.Length, size);
        return Lists(source, ArrangeDistinct(values, size), name, equalityComparer);
    }

#pragma warning restore RS0026, RS0027

    /// <summary>The items with equal ones together, in order of first appearance.</summary>
    private static (T[] Source, Multiset Values) Group<T>(IEnumerable<T> items, IEqualityComparer<T>? comparer)
    {
        IGrouping<T, T>[] groups = [.. Guard.Copy(items).GroupBy(item => item, comparer)];
        return ([.. groups.SelectMany(group => group)], new([.. groups.Select(group => group.Count())]));
    }

    private static Scheme ArrangeDistinct(Multiset values, int size)
    {
        if (!values.HasRepeats || size > values.ItemCount)
            return Arrange(values.ItemCount, size);
        return size == values.ItemCount
            ? new DistinctPermutationScheme(values)
            : new DistinctArrangementScheme(values, size);
    }
}
