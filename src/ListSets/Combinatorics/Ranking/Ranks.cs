using System.Globalization;
using System.Numerics;

namespace ListSets;

/// <summary>Arithmetic on ranks that is the same for every family.</summary>
internal static class Ranks
{
    /// <summary>The number in full if it is short. Printing one of a million digits would take seconds.</summary>
    public static string Describe(BigInteger number)
    {
        double digits = BigInteger.Log10(BigInteger.Abs(number));
        return digits < 40
            ? number.ToString(CultureInfo.InvariantCulture)
            : FormattableString.Invariant($"about {(number.Sign < 0 ? "-" : "")}10^{digits:F0}");
    }

    /// <summary>Distinct uniform ranks below the total, in random order.</summary>
    public static BigInteger[] Draw(int count, BigInteger total, Random random)
    {
        // Sixteen spare bytes put the bias of the remainder below 2^-120, with no retry that could loop.
        byte[] bytes = new byte[total.ToByteArray().Length + 16];

        // The first steps of a Fisher-Yates shuffle, on an array of which only the moved entries are stored.
        Dictionary<BigInteger, BigInteger> moved = [];
        var ranks = new BigInteger[count];
        for (int i = 0; i < count; i++)
        {
            random.NextBytes(bytes);
            bytes[^1] &= 0x7F;
            BigInteger chosen = i + (new BigInteger(bytes) % (total - i));
            ranks[i] = EntryAt(chosen);
            moved[chosen] = EntryAt(i);
        }
        return ranks;

        BigInteger EntryAt(BigInteger index) => moved.TryGetValue(index, out BigInteger entry) ? entry : index;
    }
}
