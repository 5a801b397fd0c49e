using System.Numerics;

namespace ListSets;

public sealed partial class RowWalk<T>
{
    private const int NoPrune = int.MaxValue;

    private bool _hasPruned;
    private int _prunedPrefix = NoPrune;

    // A prune skips an unknown number of rows, so from then on a slice knows its end by its last row.
    private int[]? _lastKey;

    /// <summary>Skips every later row that starts with the present one. <see cref="Current"/> stays valid.</summary>
    /// <exception cref="NotSupportedException">The family's order does not keep a common prefix together.</exception>
    public void Prune() => Prune(Current.Length);

    /// <summary>
    /// Skips every later row that starts with the same source positions as the present one.
    /// <see cref="Current"/> stays valid.
    /// </summary>
    /// <param name="prefixLength">How many leading slots make up the prefix, from 0 to the length of the row.</param>
    /// <exception cref="NotSupportedException">The family's order does not keep a common prefix together.</exception>
    public void Prune(int prefixLength)
    {
        int length = Current.Length;
        if (!_hasPruned)
            _window.RequirePruning();
        if (prefixLength < 0 || prefixLength > length)
        {
            string message = Invariant($"The prefix length must be from 0 to the row's length, {length}.");
            throw new ArgumentOutOfRangeException(nameof(prefixLength), prefixLength, message);
        }

        if (!_hasPruned)
            BeginPruning();
        _prunedPrefix = Math.Min(_prunedPrefix, prefixLength);
    }

    // A search that prunes once will do so again, and seldom finish a run.
    private void BeginPruning()
    {
        AbandonRun(_cursor!);
        if (_window.Length is BigInteger count)
            _lastKey = _window.Scheme.CursorAt(_items, _window.Unrank(count - 1)).Key.ToArray();
        _hasPruned = true;
    }

    private bool MoveAfterPruning(Cursor<T> cursor)
    {
        bool moved = _prunedPrefix == NoPrune ? cursor.Step() : cursor.StepPast(_prunedPrefix);
        _prunedPrefix = NoPrune;
        return moved && (_lastKey is null || cursor.Key.SequenceCompareTo(_lastKey) <= 0);
    }
}
