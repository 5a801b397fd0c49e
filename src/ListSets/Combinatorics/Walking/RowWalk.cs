using System.Numerics;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// Walks the rows of a family in one reused buffer, and can skip those that share a prefix. Not for sharing between
/// threads.
/// </summary>
/// <typeparam name="T">The type of a row's elements.</typeparam>
public sealed partial class RowWalk<T>
{
    private readonly RankWindow _window;
    private readonly T[] _items;

    // The first ends the walk. If the second is cancelled too, it ends by throwing.
    private readonly CancellationToken _stop;
    private readonly CancellationToken _abort;

    // Both are null before the first row and after the last.
    private Cursor<T>? _cursor;
    private T[]? _buffer;
    private bool _started;

    private int _start;
    private int _end;

    // The rows left in a slice, less those of the present run. A long is enough: 2^63 steps take centuries.
    private long _rowsLeft = long.MaxValue;

    internal RowWalk(RankWindow window, T[] items, CancellationToken stop = default, CancellationToken abort = default)
    {
        _window = window;
        _items = items;
        _stop = stop;
        _abort = abort;
    }

    /// <summary>The present row. It is overwritten by the next <see cref="MoveNext"/>: copy it to keep it.</summary>
    /// <exception cref="InvalidOperationException">The walk is before the first row or after the last.</exception>
    public ReadOnlySpan<T> Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_buffer ?? throw Guard.NoCurrent(), _start, _end - _start);
    }

    /// <summary>Moves to the next row, if there is one, with no allocation for each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => (!_stop.IsCancellationRequested && TryStepInRun()) || MoveCursor();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool MoveCursor()
    {
        if (_stop.IsCancellationRequested)
        {
            _abort.ThrowIfCancellationRequested();
            return Finish();
        }
        if (_cursor is not Cursor<T> cursor)
            return !_started && Begin();
        if (_hasPruned)
            return MoveAfterPruning(cursor) ? ShowRow(cursor) : Finish();
        if (_rowsLeft-- == 0 || !(_isInRun ? cursor.StepPastRun() : cursor.Step()))
            return Finish();
        return ShowRow(cursor);
    }

    private bool Begin()
    {
        _started = true;
        if (_window.IsEmpty)
            return false;
        if (_window.Length is BigInteger length)
            _rowsLeft = (long)BigInteger.Min(length - 1, long.MaxValue);

        _cursor = _window.Scheme.CursorAt(_items, _window.FirstRow());
        _buffer = _cursor.Buffer;
        return ShowRow(_cursor);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool ShowRow(Cursor<T> cursor)
    {
        _start = cursor.Start;
        _end = cursor.End;
        if (cursor.OffersRuns && !_hasPruned)
            BeginRun(cursor);
        return true;
    }

    private bool Finish()
    {
        _cursor = null;
        _buffer = null;
        return false;
    }
}
