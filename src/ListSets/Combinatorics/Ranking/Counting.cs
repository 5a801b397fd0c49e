using System.Numerics;

namespace ListSets;

/// <summary>Exact counts.</summary>
internal static class Counting
{
    /// <summary>
    /// Multiplies neighbours pairwise, which keeps the operands balanced and is far faster than left to right.
    /// </summary>
    public static BigInteger Product(IEnumerable<BigInteger> factors)
    {
        BigInteger[] level = [.. factors];
        for (int count = level.Length; count > 1; count = (count + 1) / 2)
        {
            for (int i = 0; i < count; i += 2)
                level[i / 2] = i + 1 < count ? level[i] * level[i + 1] : level[i];
        }
        return level.Length == 0 ? 1 : level[0];
    }

    /// <summary>n (n - 1) ... (n - k + 1), by halves, which bounds the recursion at 31 levels.</summary>
    public static BigInteger Falling(int n, int k)
    {
        if (k > 2)
            return Falling(n, k / 2) * Falling(n - (k / 2), k - (k / 2));
        return (k > 0 ? n : 1) * (k > 1 ? n - 1L : 1);
    }

    public static BigInteger Factorial(int n) => Falling(n, n);

    /// <summary>n choose k, for k from 0 to n.</summary>
    public static BigInteger Binomial(int n, int k)
    {
        k = Math.Min(k, n - k);
        return Falling(n, k) / Factorial(k);
    }

    /// <summary>The sum of n choose k, for every k in a range that is also from 0 to n.</summary>
    public static BigInteger Binomials(int n, int minK, int maxK)
    {
        (minK, maxK) = (Math.Max(minK, 0), Math.Min(maxK, n));
        if (minK > maxK)
            return 0;
        if (maxK - minK == n)
            return PowerOfTwo(n);

        // Each term costs a big multiplication, so a wide range is counted by what it leaves out.
        if (maxK - minK > n / 2)
            return PowerOfTwo(n) - Binomials(n, 0, minK - 1) - Binomials(n, maxK + 1, n);

        BigInteger binomial = Binomial(n, minK), sum = binomial;
        for (int k = minK; k < maxK; k++)
        {
            binomial = binomial * (n - k) / (k + 1);
            sum += binomial;
        }
        return sum;
    }

    /// <summary>n choose k, where n times that fits in a word. It is 0 for k above n.</summary>
    public static ulong SmallBinomial(int n, int k)
    {
        ulong binomial = k <= n ? 1UL : 0;
        for (int i = 0; i < Math.Min(k, n - k); i++)
            binomial = binomial * (uint)(n - i) / (uint)(i + 1);
        return binomial;
    }

    public static BigInteger PowerOfTwo(int exponent) => BigInteger.One << exponent;
}
