using System.Numerics;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Walks the rows of a family in one reused buffer, and can skip those that share a prefix. Not for sharing between threads.</summary>
/// <typeparam name="T">The type of a row's elements.</typeparam>
public sealed class RowWalk<T>
{
    private const int NoPrune = int.MaxValue;
    private const long Unlimited = -1;

    private readonly RankWindow _window;
    private readonly T[] _items;

    // Null before the first row and after the last.
    private Cursor<T>? _cursor;
    private bool _started;

    // The steps that can be taken with no further check. A long is enough: 2^63 steps take centuries.
    private long _freeSteps;
    private int _prunedPrefix = NoPrune;

    // A prune skips an unknown number of rows, so from then on a slice knows its end by its last row.
    private int[]? _lastKey;

    internal RowWalk(RankWindow window, T[] items)
    {
        _window = window;
        _items = items;
    }

    /// <summary>The present row. It is overwritten by the next <see cref="MoveNext"/>: copy it to keep it.</summary>
    /// <exception cref="InvalidOperationException">The walk is before the first row or after the last.</exception>
    public ReadOnlySpan<T> Current => (_cursor ?? throw Guard.NoCurrent()).Row;

    /// <summary>Moves to the next row, if there is one, without allocating.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (_freeSteps != Unlimited)
        {
            if (_freeSteps == 0)
                return MoveWithChecks();
            _freeSteps--;
        }
        return _cursor!.Step() || Finish();
    }

    /// <summary>Skips every later row that starts with the present one. <see cref="Current"/> stays valid.</summary>
    /// <exception cref="NotSupportedException">The family's order does not keep a common prefix together.</exception>
    public void Prune() => Prune(Current.Length);

    /// <summary>Skips every later row that starts with the same source positions as the present one. <see cref="Current"/> stays valid.</summary>
    /// <param name="prefixLength">How many leading slots make up the prefix, from 0 to the length of the row.</param>
    /// <exception cref="NotSupportedException">The family's order does not keep a common prefix together.</exception>
    public void Prune(int prefixLength)
    {
        int length = Current.Length;
        if (!_window.Scheme.CanPrune)
        {
            throw new NotSupportedException(
                $"{_window} does not visit a prefix and then its extensions, so it cannot prune. Use AllSubsets(), which is SubsetOrder.Lexicographic, or AllSets(size).");
        }
        if (prefixLength < 0 || prefixLength > length)
            throw new ArgumentOutOfRangeException(nameof(prefixLength), prefixLength, $"The prefix length must be from 0 to the row's length, {length}.");

        if (_window.Length is BigInteger count)
            _lastKey ??= CursorAt(count - 1).Key.ToArray();
        _prunedPrefix = Math.Min(_prunedPrefix, prefixLength);
        _freeSteps = 0;
    }

    private bool MoveWithChecks()
    {
        if (!_started)
            return Begin();
        if (_cursor is null || (_prunedPrefix == NoPrune && _lastKey is null))
            return Finish();

        bool moved = _prunedPrefix == NoPrune ? _cursor.Step() : _cursor.StepPast(_prunedPrefix);
        _prunedPrefix = NoPrune;
        _freeSteps = _lastKey is null ? Unlimited : 0;
        return (moved && (_lastKey is null || _cursor.Key.SequenceCompareTo(_lastKey) <= 0)) || Finish();
    }

    private bool Begin()
    {
        _started = true;
        if (!_window.Has(0))
            return false;
        _cursor = CursorAt(0);
        _freeSteps = (long)BigInteger.Min(_window.Length - 1 ?? Unlimited, long.MaxValue);
        return true;
    }

    private bool Finish()
    {
        _cursor = null;
        _freeSteps = 0;
        return false;
    }

    private Cursor<T> CursorAt(BigInteger rank) => _window.Scheme.CursorAt(_items, _window.Unrank(rank));
}
