namespace ListSets;

/// <summary>Finds the positions of a value in a source. Most families are only walked, and never make one.</summary>
internal sealed class ValueIndex<T>(T[] items, IEqualityComparer<T>? comparer = null, int firstPosition = 0)
{
    // A lookup admits null as a key, which a dictionary does not.
    private readonly ILookup<T, int[]> _positions = Enumerable.Range(firstPosition, items.Length)
        .GroupBy(position => items[position - firstPosition], comparer)
        .ToLookup(group => group.Key, group => group.ToArray(), comparer);

    /// <summary>The ascending positions of the items equal to the value. The array must not be changed.</summary>
    public int[] PositionsOf(T value) => _positions[value].FirstOrDefault() ?? [];
}
