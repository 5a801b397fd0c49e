using System.Numerics;

namespace ListSets;

/// <summary>A depth-first walk of a graph of choices, which asks about each prefix before it extends it.</summary>
internal sealed class Backtracking<T>
{
    private readonly ChoiceGraph _graph;
    private readonly T[] _items;
    private readonly RowPredicate<T> _prune;
    private readonly T[] _row;

    // The choice for each slot of the row, and for the slot after it.
    private readonly Choice[] _path;
    private int _length;

    // A slice's first row, until the walk has left it, and its last row.
    private int[]? _first;
    private readonly int[]? _last;
    private int _sharedWithLast;

    /// <summary>A walk that stands on the empty prefix of a window that has rows.</summary>
    public Backtracking(RankWindow window, T[] items, RowPredicate<T> prune)
    {
        (_graph, _items, _prune) = (window.Scheme.Graph(), items, prune);
        _row = new T[_graph.MaxLength];
        _path = new Choice[_graph.MaxLength + 1];
        _path[0] = _graph.First;
        _first = window.IsWhole ? null : window.FirstRow();
        _last = window.Length is BigInteger count ? window.Unrank(count - 1) : null;
    }

    public ReadOnlySpan<T> Current => new(_row, 0, _length);

    /// <summary>Whether the present prefix is one of the window's rows.</summary>
    public bool IsOnRow => _graph.IsRow(_path[_length]) && !(_length < _first?.Length);

    /// <summary>Moves to the next row that is not empty. After false, the walk is not used again.</summary>
    public bool MoveNext()
    {
        ChoiceGraph graph = _graph;
        Span<T> row = _row;
        int slot = _length;
        while (true)
        {
            ref Choice choice = ref _path[slot];
            while (slot < _first?.Length && choice.Position < _first[slot])
                graph.Skip(ref choice);

            if (choice.Position == Choice.None)
            {
                if (--slot < 0)
                    return false;
                choice = ref _path[slot];
            }
            else
            {
                if (_last is not null && IsPastLast(_last, slot, choice.Position))
                    return false;

                row[slot] = _items[choice.Position];
                if (!_prune(row[..(slot + 1)]))
                {
                    graph.Take(choice, out _path[_length = ++slot]);
                    if (IsOnRow)
                        return true;
                    continue;
                }
            }
            graph.Skip(ref choice);
            _first = null;
        }
    }

    private bool IsPastLast(int[] last, int slot, int position)
    {
        if (slot > _sharedWithLast)
            return false;
        if (slot == last.Length || position > last[slot])
            return true;

        _sharedWithLast = position == last[slot] ? slot + 1 : slot;
        return false;
    }
}
