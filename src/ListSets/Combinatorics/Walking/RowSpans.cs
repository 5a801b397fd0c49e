namespace ListSets;

/// <summary>
/// The rows of a family as spans, for <c>foreach</c>. Each enumerator starts afresh, with a buffer of its own.
/// </summary>
/// <typeparam name="T">The type of a row's elements.</typeparam>
public sealed class RowSpans<T>
{
    private readonly RankWindow _window;
    private readonly T[] _items;

    internal RowSpans(RankWindow window, T[] items)
    {
        _window = window;
        _items = items;
    }

    /// <summary>A walk that stands before the first row.</summary>
    public RowWalk<T> GetEnumerator() => new(_window, _items);
}
