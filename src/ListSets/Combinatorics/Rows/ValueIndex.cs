namespace ListSets;

/// <summary>Finds the positions of a value in a source. It is built on first use, since most families are only walked.</summary>
internal sealed class ValueIndex<T>(T[] items, IEqualityComparer<T>? comparer = null, int firstPosition = 0)
{
    private Func<T, int[]>? _find;

    /// <summary>The ascending positions of the items equal to the value. The array must not be changed.</summary>
    public int[] PositionsOf(T value) => LazyInitializer.EnsureInitialized(ref _find, Build)!(value);

    // A lookup admits null as a key, which a dictionary does not.
    private Func<T, int[]> Build()
    {
        ILookup<T, int[]> lookup = Enumerable.Range(firstPosition, items.Length)
            .GroupBy(position => items[position - firstPosition], comparer)
            .ToLookup(group => group.Key, group => group.ToArray(), comparer);
        return value => lookup[value].FirstOrDefault() ?? [];
    }
}
