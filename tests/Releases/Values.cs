namespace Releases;

/// <summary>Two draws of one size, half of which they share, and their sets.</summary>
public sealed class Values<T>
{
    // Enough to fill the short patch of pending edits twice over.
    private const int MaxAdditions = 50;

    private readonly T[] _absent;
    private readonly Dictionary<(T[] Values, bool ByEdits), ListSet<T>> _starts = [];
    private readonly ListSet<T> _empty;

    public Values(ListSet<T> empty, int size, Func<int, T> make)
    {
        _empty = empty;
        Left = Draw(size, 2 * size, seed: 1, make);
        Right = Draw(size, 2 * size, seed: 2, make);
        Few = Draw(3, 2 * size, seed: 3, make);
        _absent = Draw(Math.Min(size, 20), size, seed: 4, id => make((2 * size) + id));
    }

    public T[] Left { get; }

    public T[] Right { get; }

    public T[] Few { get; }

    public (ListSet<T> Left, ListSet<T> Right) FreshSets(bool byEdits) => (Fresh(Left, byEdits), Fresh(Right, byEdits));

    private static T[] Draw(int count, int limit, int seed, Func<int, T> make)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, limit).OrderBy(_ => random.Next()).Take(count).Select(make)];
    }

    private ListSet<T> Fresh(T[] values, bool byEdits)
    {
        int added = byEdits ? Math.Min(values.Length / 2, MaxAdditions) : 0;
        T[] removed = byEdits ? _absent : [];
        if (!_starts.TryGetValue((values, byEdits), out ListSet<T> start))
            _starts[(values, byEdits)] = start = _empty.Union(values.Skip(added).Concat(removed));

        ListSet<T> set = removed.Aggregate(new ListSet<T>(start, start.Comparer), (rest, x) => rest.Remove(x));
        return values.Take(added).Aggregate(set, (grown, x) => grown.Add(x));
    }
}
