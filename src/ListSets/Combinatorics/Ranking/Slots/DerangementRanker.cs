using System.Numerics;

namespace ListSets;

/// <summary>Ranks a derangement of n positions, given the number of them.</summary>
/// <remarks>
/// Of the unused positions, f lie below the slot and are free to go anywhere, and b are barred from their own slots.
/// The rows are the E(f, b) ways to place them, and the helper is E(f, b - 1). Two identities lead from each
/// such pair to the next: E(f + 1, b - 1) = E(f, b) + E(f, b - 1), and E(f, b) = f E(f - 1, b) + b E(f, b - 1).
/// </remarks>
internal sealed class DerangementRanker(int n, BigInteger count) : SlotRanker(n, count, OfOneFewer(n, count))
{
    private readonly FreeCounts _unused = new(Enumerable.Repeat(1, n));
    private readonly bool[] _used = new bool[n];

    private int Free => _unused.Before(Slot);

    protected override int ChoiceAt(BigInteger rank, in PartialRank state)
    {
        int free = Free, own = _used[Slot] ? 0 : 1, above = SlotsLeft - free - own;
        BigInteger rowsBelow = own == 0 ? state.Rows - (above * state.Helper) : free * state.Helper;
        bool isBelow = above == 0 || (free > 0 && rank < rowsBelow);
        int index = isBelow
            ? ShareAt(rank * free, rowsBelow, free)
            : free + own + ShareAt((rank - rowsBelow) * above, state.Rows - rowsBelow, above);
        return _unused.GroupAt(index);
    }

    protected override RankUpdate Take(int choice)
    {
        long f = Free, b = SlotsLeft - f, index = _unused.Before(choice);
        _unused.Take(choice);
        _used[choice] = true;
        return (_used[Slot], choice < Slot) switch
        {
            (true, true) => OneFewerFree(f, b, index),
            (true, false) => OneFewerBarred(f, b, passed: new(1, index - f - b)),
            (false, true) => OneFewerBarred(f, b, passed: new(0, index)),
            (false, false) => OwnPositionFreed(f, b, index - f - 1),
        };
    }

    // !n = n !(n - 1) + (-1)^n.
    private static BigInteger OfOneFewer(int n, BigInteger count) => (count - (n % 2 == 0 ? 1 : -1)) / Math.Max(n, 1);

    /// <summary>Moves to E(f - 1, b), and passes that many rows for each skipped choice.</summary>
    private static RankUpdate OneFewerFree(long f, long b, long skipped)
    {
        LinearForm rows = new(1, -b);
        LinearForm helper = b == 0 ? default : new(-1, f + b);
        return new(rows * skipped, rows, helper, divisor: f);
    }

    /// <summary>Moves to E(f, b - 1).</summary>
    private static RankUpdate OneFewerBarred(long f, long b, LinearForm passed)
    {
        long divisor = Math.Max(b - 1, 1);
        LinearForm helper = new(1, 1 - f - b);
        return new(passed * divisor, rows: new(0, divisor), helper, divisor);
    }

    /// <summary>
    /// Moves to E(f + 1, b - 2), past all the free positions and <paramref name="skipped"/> barred ones.
    /// </summary>
    private static RankUpdate OwnPositionFreed(long f, long b, long skipped)
    {
        // With R = E(f, b) and H = E(f, b - 1), the new rows are (R - f H) / (b - 1), and the new helper is
        // ((b - 1 + f (f + b - 1)) H - f R) / ((b - 1) (b - 2)). The rank passes f H rows for the free positions, and
        // the new rows once for each skipped position. All three are put over the helper's divisor.
        LinearForm rows = new(1, -f);
        LinearForm passed = new LinearForm(0, f * (b - 1)) + (rows * skipped);
        LinearForm helper = new(-f, (b - 1) + (f * (f + b - 1)));
        long scale = Math.Max(b - 2, 1);
        return new(passed * scale, rows * scale, helper, divisor: (b - 1) * scale);
    }
}
