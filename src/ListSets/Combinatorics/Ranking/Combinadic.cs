using System.Numerics;

namespace ListSets;

/// <summary>
/// The combinatorial number system: a number below C(n, k) is, in one way only, C(a, k) + C(b, k - 1) + ... with
/// n &gt; a &gt; b &gt; ... The cost follows k, since long gaps between those "tops" are jumped.
/// </summary>
internal static class Combinadic
{
    // A top is found by stepping down to it while tops lie about this close together.
    private const int ShortGap = 8;

    /// <summary>The number that has these descending tops. The count is C(n, k).</summary>
    public static BigInteger ToNumber(int[] tops, int n, BigInteger count)
    {
        var binomial = new MovingBinomial(n, tops.Length, count);
        BigInteger number = 0;
        foreach (int top in tops)
        {
            binomial.MoveTo(top);
            number += binomial.Value;
            binomial.MoveDiagonally();
        }
        return number;
    }

    /// <summary>The k descending tops of a number below the count, which is C(n, k).</summary>
    public static int[] ToTops(BigInteger number, int n, int k, BigInteger count)
    {
        if (count <= ulong.MaxValue / (uint)Math.Max(n, 1))
            return ToTops((ulong)number, n, k, (ulong)count);

        int[] tops = new int[k];
        var binomial = new MovingBinomial(n, k, count);
        for (int slot = 0; slot < k; slot++)
        {
            if (binomial.Top / ShortGap > k - slot)
                binomial.MoveTo(EstimateFromAbove(number, binomial.Top, k - slot));
            while (binomial.Value > number)
                binomial.MoveTo(binomial.Top - 1);

            tops[slot] = binomial.Top;
            number -= binomial.Value;
            binomial.MoveDiagonally();
        }
        return tops;
    }

    // The same in machine words, where a binomial times n fits in one.
    private static int[] ToTops(ulong number, int top, int k, ulong binomial)
    {
        int[] tops = new int[k];
        for (int size = k; size > 0; size--)
        {
            if (top / ShortGap > size)
            {
                top = Bisect(number, top, size);
                binomial = Counting.SmallBinomial(top, size);
            }
            for (; binomial > number; top--)
                binomial = binomial * (uint)(top - size) / (uint)top;

            tops[k - size] = top;
            number -= binomial;
            binomial = binomial * (uint)size / (uint)Math.Max(top, 1);
            top--;
        }
        return tops;
    }

    /// <summary>The greatest top up to the limit whose binomial does not exceed the number.</summary>
    private static int Bisect(ulong number, int limit, int size) => Bisection.Last(
        size - 1, limit, (number, size), static (top, goal) => Counting.SmallBinomial(top, goal.size) <= goal.number);

    /// <summary>A top at or just above the one sought. Rounding can cost a step, but never change the answer.</summary>
    private static int EstimateFromAbove(BigInteger number, int limit, int size)
    {
        double target = BigInteger.Log(number + 1);
        int low = size, high = limit;
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            if (LogBinomialFromBelow(middle, size) > target)
                high = middle;
            else
                low = middle + 1;
        }
        return low;
    }

    private static double LogBinomialFromBelow(int top, int size)
    {
        double whole = LogFactorial(top);
        return whole - LogFactorial(size) - LogFactorial(top - size) - (whole * 1e-14) - 1e-9;
    }

    private static double LogFactorial(int n)
    {
        // Stirling's series, from far enough out that its next term is below 10^-11.
        const int Far = 48;
        double x = Math.Max(n, Far);
        double correction = (1 / (12 * x)) - (1 / (360 * x * x * x));
        double log = (x * (Math.Log(x) - 1)) + (Math.Log(2 * Math.PI * x) / 2) + correction;
        double surplus = 1;
        for (int factor = Far; factor > n; factor--)
            surplus *= factor;
        return log - Math.Log(surplus);
    }

    /// <summary>C(top, size), each value worked out from the last.</summary>
    private struct MovingBinomial(int top, int size, BigInteger value)
    {
        private int _size = size;

        public int Top { get; private set; } = top;

        public BigInteger Value { get; private set; } = value;

        public void MoveTo(int lower)
        {
            int gap = Top - lower;
            if (lower < _size)
                Value = 0;
            else if (gap >= _size)
                Value = Counting.Binomial(lower, _size);
            else if (gap > 0)
                Value = Value * Counting.Falling(Top - _size, gap) / Counting.Falling(Top, gap);
            Top = lower;
        }

        public void MoveDiagonally()
        {
            Value = Value * _size / Math.Max(Top, 1);
            _size--;
            Top--;
        }
    }
}
