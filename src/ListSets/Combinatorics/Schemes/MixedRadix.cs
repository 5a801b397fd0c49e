using System.Numerics;

namespace ListSets;

/// <summary>Numbers whose digits each have their own radix, the most significant first.</summary>
internal static class MixedRadix
{
    public static BigInteger ToNumber(int[] digits, Func<int, int> radixAt)
    {
        BigInteger number = 0;
        for (int slot = 0; slot < digits.Length; slot++)
            number = (number * radixAt(slot)) + digits[slot];
        return number;
    }

    public static int[] ToDigits(BigInteger number, int length, Func<int, int> radixAt)
    {
        int[] digits = new int[length];
        for (int slot = length - 1; !number.IsZero; slot--)
        {
            number = BigInteger.DivRem(number, radixAt(slot), out BigInteger digit);
            digits[slot] = (int)digit;
        }
        return digits;
    }
}
