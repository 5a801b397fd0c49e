using System.Numerics;

namespace ListSets;

/// <summary>
/// Weights as whole numbers of one small unit. Their sums are exact, so they do not depend on the order of adding, and
/// equal totals are true ties.
/// </summary>
/// <param name="Units">Each weight.</param>
/// <param name="Least">The least sum that the caller's type holds, in the same unit.</param>
/// <param name="Greatest">The greatest such sum.</param>
internal sealed record ExactWeights(BigInteger[] Units, BigInteger Least, BigInteger Greatest)
{
    public static ExactWeights Of(long[] weights) =>
        new(Array.ConvertAll(weights, weight => (BigInteger)weight), long.MinValue, long.MaxValue);

    public static ExactWeights Of(decimal[] weights)
    {
        int places = weights.Select(weight => Parts(weight).Places).DefaultIfEmpty().Max();
        BigInteger greatest = InUnits(decimal.MaxValue);
        return new(Array.ConvertAll(weights, InUnits), -greatest, greatest);

        BigInteger InUnits(decimal weight) => Parts(weight).Digits * BigInteger.Pow(10, places - Parts(weight).Places);
    }

    public static ExactWeights Of(double[] weight)
    {
        if (Array.Exists(weight, value => double.IsNaN(value) || double.IsInfinity(value)))
            throw new ArgumentException("Each weight must be finite, and none may be NaN.", nameof(weight));

        int unit = weight.Where(value => value != 0).Append(1).Min(value => Parts(value).Exponent);
        BigInteger greatest = InUnits(double.MaxValue);
        return new(Array.ConvertAll(weight, InUnits), -greatest, greatest);

        BigInteger InUnits(double value) => (BigInteger)Parts(value).Odd << (Parts(value).Exponent - unit);
    }

    /// <summary>The number as digits / 10^places.</summary>
    private static (BigInteger Digits, int Places) Parts(decimal number)
    {
        int[] bits = decimal.GetBits(number);
        return ((BigInteger)new decimal(bits[0], bits[1], bits[2], number < 0, scale: 0), (byte)(bits[3] >> 16));
    }

    /// <summary>The number as odd * 2^exponent, where the odd part is 0 for zero.</summary>
    private static (long Odd, int Exponent) Parts(double number)
    {
        const int FractionBits = 52, Bias = 1023;
        long bits = BitConverter.DoubleToInt64Bits(number);
        int biased = (int)(bits >> FractionBits) & 0x7FF;
        long significand = (bits & ((1L << FractionBits) - 1)) | (biased == 0 ? 0 : 1L << FractionBits);
        int zeros = BitOperations.TrailingZeroCount((ulong)significand);
        return (Math.Sign(bits) * (significand >> zeros), Math.Max(biased, 1) - Bias - FractionBits + zeros);
    }
}
