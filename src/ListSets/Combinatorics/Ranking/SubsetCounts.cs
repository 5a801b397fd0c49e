using System.Numerics;

namespace ListSets;

/// <summary>
/// Counts the subsets of the items still ahead whose size lies in a range, as a row takes or passes each item in turn.
/// </summary>
/// <remarks>
/// Let a be the number of items ahead, and let the sizes run from lo to hi. By Pascal's rule, the subsets with the next
/// item number those without it, plus C(a - 1, lo - 1), minus C(a - 1, hi). So both counts follow from their sum and
/// those two binomials.
/// </remarks>
internal sealed class SubsetCounts
{
    // A fresh count takes about maxSize steps, so long gaps between a short row's items are jumped.
    private const int StepsPerJump = 16;

    private int _minSize;
    private int _maxSize;

    // C(Ahead - 1, minSize - 1) and C(Ahead - 1, maxSize).
    private BigInteger _lowEdge;
    private BigInteger _highEdge;

    public SubsetCounts(int ahead, int minSize, int maxSize)
    {
        _minSize = minSize;
        _maxSize = maxSize;
        JumpTo(ahead);
    }

    public int Ahead { get; private set; }

    /// <summary>How many subsets there are, with the empty one if it is in the range.</summary>
    public BigInteger Rows { get; private set; }

    public bool HasTheEmptyOne => _minSize <= 0;

    private BigInteger WithoutNext => (Rows - _lowEdge + _highEdge) / 2;

    private bool HasLongGaps => Ahead / StepsPerJump > (long)_maxSize * _maxSize;

    /// <summary>Passes items until only <paramref name="ahead"/> are left.</summary>
    public void PassTo(int ahead)
    {
        if (HasLongGaps)
            JumpTo(ahead);
        while (Ahead > ahead)
            Pass(WithoutNext);
    }

    /// <summary>
    /// Passes the items that a subset lacks, up to its first one. The subset is given by <paramref name="rowsFromIt"/>,
    /// the number of subsets from it to the end.
    /// </summary>
    public void PassToRow(BigInteger rowsFromIt)
    {
        if (HasLongGaps)
            JumpTo(1 + Bisection.Last(0, Ahead - 1, rowsFromIt, (ahead, rows) => CountFor(ahead) < rows));
        for (BigInteger without = WithoutNext; without >= rowsFromIt; without = WithoutNext)
            Pass(without);
    }

    public void Take()
    {
        Rows -= WithoutNext;
        Advance(lowFactor: _minSize - 1, highFactor: _maxSize);
        _minSize--;
        _maxSize--;
    }

    private void Pass(BigInteger without)
    {
        Rows = without;
        Advance(lowFactor: Ahead - _minSize, highFactor: Ahead - 1 - _maxSize);
    }

    private void Advance(int lowFactor, int highFactor)
    {
        int divisor = Math.Max(1, --Ahead);
        _lowEdge = _lowEdge * lowFactor / divisor;
        _highEdge = _highEdge * highFactor / divisor;
    }

    private void JumpTo(int ahead)
    {
        Ahead = ahead;
        Rows = CountFor(ahead);
        _lowEdge = Counting.Binomials(ahead - 1, _minSize - 1, _minSize - 1);
        _highEdge = Counting.Binomials(ahead - 1, _maxSize, _maxSize);
    }

    private BigInteger CountFor(int ahead) => Counting.Binomials(ahead, _minSize, _maxSize);
}
