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
    // A walk has three gears: it takes the steps of a run itself, or calls the cursor unchecked, or moves with
    // every check.
    private const int MaxFreeSteps = 1024;

    private readonly RankWindow _window;
    private readonly T[] _items;
    private readonly CancellationToken _stop;

    // Both are null before the first row and after the last.
    private Cursor<T>? _cursor;
    private T[]? _buffer;
    private bool _started;

    private int _start;
    private int _end;
    private int _freeSteps;

    // The rows left in a slice, less those handed to a faster gear. A long is enough: 2^63 steps take centuries.
    private long _rowsLeft = long.MaxValue;

    internal RowWalk(RankWindow window, T[] items, CancellationToken stop = default)
    {
        _window = window;
        _items = items;
        _stop = stop;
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
    public bool MoveNext()
    {
        if (TryStepInRun())
            return true;

        int freeSteps = _freeSteps;
        if (freeSteps == 0)
            return MoveWithChecks();
        _freeSteps = freeSteps - 1;
        return Land(_cursor!.Step());
    }

    /// <summary>Makes the next step look at the token. Any thread may call it; a lost race costs one run.</summary>
    internal void Interrupt()
    {
        _lastCount = 0;
        _steps = [];
        _freeSteps = 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool MoveWithChecks()
    {
        _stop.ThrowIfCancellationRequested();
        if (!_started)
            return Begin();
        if (_cursor is null)
            return false;
        if (_hasPruned)
            return MoveAfterPruning(_cursor);
        if (_rowsLeft == 0)
            return Finish();

        _rowsLeft--;
        return Land(_isInRun ? _cursor.StepPastRun() : _cursor.Step()) && ShiftGear(_cursor);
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
        return Land(moved: true) && ShiftGear(_cursor);
    }

    private bool ShiftGear(Cursor<T> cursor)
    {
        if (cursor.OffersRuns)
        {
            BeginRun(cursor);
            return true;
        }

        int steps = (int)Math.Min(_rowsLeft, MaxFreeSteps);
        _rowsLeft -= steps;
        _freeSteps = steps;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Land(bool moved)
    {
        if (!moved)
            return Finish();
        _start = _cursor!.Start;
        _end = _cursor.End;
        return true;
    }

    private bool Finish()
    {
        _cursor = null;
        _buffer = null;
        _freeSteps = 0;
        return false;
    }
}
