using System.Numerics;

namespace ListSets;

/// <summary>Fills the slots of a derangement in turn, and counts the rows that each choice passes over.</summary>
/// <remarks>
/// D(m, b) is the number of ways to fill m slots when b of the unused positions each have a slot that they must avoid.
/// Two identities lead from one pair D(m, b), D(m, b - 1) to the next, so no table is needed:
/// D(m, b) = D(m, b - 1) - D(m - 1, b - 1), and D(m, b) = (m - b) D(m - 1, b) + b D(m - 1, b - 1).
/// </remarks>
internal sealed class DerangementChoices(int n, BigInteger count)
{
    private readonly UnusedPositions _unused = UnusedPositions.Of(n, n);
    private readonly bool[] _used = new bool[n];

    private int _slots = n;
    private int _barred = n;

    // D(m, b) and D(m, b - 1). The second starts as the derangements of n and of n - 1 together.
    private BigInteger _ways = count;
    private BigInteger _waysIfOneFreed = count + ((count - (n % 2 == 0 ? 1 : -1)) / Math.Max(n, 1));

    /// <summary>Gives the next slot a position, and returns the number of rows that give it a lower one.</summary>
    public BigInteger Take(int position)
    {
        (int slot, int below, int own) = Advance();
        int index = _unused.Take(position);
        BigInteger passed = position < slot
            ? index * _ways
            : (below * _ways) + ((index - below - own) * _waysIfOneFreed);
        Use(position, slot);
        return passed;
    }

    /// <summary>
    /// Gives the next slot the position that it has at a rank, and takes the rows before off the rank.
    /// </summary>
    public int TakeAt(ref BigInteger rank)
    {
        (int slot, int below, int own) = Advance();
        BigInteger rowsBelow = below * _ways;
        int index = rank < rowsBelow
            ? (int)BigInteger.DivRem(rank, _ways, out rank)
            : below + own + (int)BigInteger.DivRem(rank - rowsBelow, _waysIfOneFreed, out rank);
        int position = _unused.TakeAt(index);
        Use(position, slot);
        return position;
    }

    /// <summary>
    /// Sets a slot aside. Returns it, how many unused positions are below it, and 1 if its own is unused.
    /// </summary>
    private (int Slot, int Below, int Own) Advance()
    {
        int slot = _used.Length - _slots, below = _slots - _barred;
        BigInteger diagonal = _waysIfOneFreed - _ways;
        _slots--;
        if (_used[slot])
        {
            _ways = (_ways - (_barred * diagonal)) / below;
            _waysIfOneFreed = diagonal;
            return (slot, below, Own: 0);
        }

        _barred--;
        _ways = diagonal;
        _waysIfOneFreed = (_waysIfOneFreed - ((below + 1) * diagonal)) / Math.Max(_barred, 1);
        return (slot, below, Own: 1);
    }

    // A position above the slot was barred from its own, so one fewer now is.
    private void Use(int position, int slot)
    {
        _used[position] = true;
        if (position < slot)
            return;

        _barred--;
        BigInteger sum = ((1L - _slots + (2L * _barred)) * _waysIfOneFreed) + ((_slots - _barred) * _ways);
        _ways = _waysIfOneFreed;
        _waysIfOneFreed = sum / Math.Max(_barred, 1);
    }
}
