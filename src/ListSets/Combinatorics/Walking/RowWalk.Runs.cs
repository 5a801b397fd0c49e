using System.Numerics;
using System.Runtime.CompilerServices;

namespace ListSets;

// The inline steps through a RunOfRows.
public sealed partial class RowWalk<T>
{
    // Whether the buffer is ahead of the cursor, which still stands on the run's first row.
    private bool _isInRun;
    private int _firstRow;
    private int _row;
    private T[] _source = [];

    // A run that counts in binary: its last row, and the slot after the items that the count selects.
    private int _lastCount;
    private int _countedEnd;

    // A run that follows a script.
    private ulong[] _steps = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryStepInRun()
    {
        int row = _row;
        if (row < _lastCount)
        {
            _row = ++row;
            int start = _countedEnd - BitOperations.PopCount((uint)row);
            _start = start;
            _buffer![start] = _source[BitOperations.TrailingZeroCount((uint)row)];
            return true;
        }

        ulong[] steps = _steps;
        if ((uint)row >= (uint)steps.Length)
            return false;
        _row = row + 1;
        Store(steps[row], _source, _buffer!, _end);
        return true;
    }

    // This is unrolled, since a loop's own test and branch would cost as much as these few stores.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(ulong step, T[] source, T[] buffer, int end)
    {
        const int IndexMask = Script.MaxSourceLength - 1;
        buffer[end - 1] = source[(int)step & IndexMask];
        if ((step >>= Script.FieldBits) == 0)
            return;
        buffer[end - 2] = source[(int)step & IndexMask];
        if ((step >>= Script.FieldBits) == 0)
            return;
        buffer[end - 3] = source[(int)step & IndexMask];
        if ((step >>= Script.FieldBits) == 0)
            return;
        buffer[end - 4] = source[(int)step & IndexMask];
        if ((step >>= Script.FieldBits) == 0)
            return;
        buffer[end - 5] = source[(int)step & IndexMask];
    }

    private void BeginRun(Cursor<T> cursor)
    {
        if (!cursor.TryGetRun(out RunOfRows<T> run) || run.Last - run.First > _rowsLeft)
        {
            EndRun();
            return;
        }

        _rowsLeft -= run.Last - run.First;
        _isInRun = true;
        _firstRow = run.First;
        _row = run.First;
        _source = run.Source;
        if (run.Steps is not null)
        {
            _steps = run.Steps;
            return;
        }
        _countedEnd = _start + BitOperations.PopCount((uint)run.First);
        _lastCount = run.Last;
    }

    /// <summary>Brings the cursor up to the row that the run has reached.</summary>
    private void AbandonRun(Cursor<T> cursor)
    {
        if (!_isInRun)
            return;

        cursor.RewindRun();
        for (int row = _firstRow; row < _row; row++)
            cursor.Step();
        EndRun();
    }

    private void EndRun()
    {
        _isInRun = false;
        _row = int.MaxValue;
    }
}
