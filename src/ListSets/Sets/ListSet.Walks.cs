namespace ListSets;

// Lazy walks from any point, in either direction. None copies the set.
public sealed partial class ListSet<T>
{
    /// <summary>The elements in descending order, lazily. O(1) to start.</summary>
    public IEnumerable<T> Reverse() => Descending(Count - 1);

    /// <summary>The elements that are not below the bound, ascending and lazily. O(log n) to start.</summary>
    public IEnumerable<T> AscendingFrom(T low) => Ascending(Positions.InsertionPoint(SearchInPassing(low)));

    /// <summary>The elements that are not above the bound, descending and lazily. O(log n) to start.</summary>
    public IEnumerable<T> DescendingFrom(T high) => Descending(Positions.After(SearchInPassing(high)) - 1);

    private IEnumerable<T> Ascending(int index)
    {
        while (index < Count)
        {
            Stretch<T> stretch = Around(index);
            for (int i = 0; i <= stretch.After; i++)
                yield return stretch.Array[stretch.At + i];
            index += stretch.After + 1;
        }
    }

    private IEnumerable<T> Descending(int index)
    {
        while (index >= 0)
        {
            Stretch<T> stretch = Around(index);
            for (int i = 0; i <= stretch.Before; i++)
                yield return stretch.Array[stretch.At - i];
            index -= stretch.Before + 1;
        }
    }
}
