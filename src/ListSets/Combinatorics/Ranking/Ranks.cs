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

    /// <summary>
    /// Every rank once, in uniformly random order. Users store seeds, so the draws must never change.
    /// </summary>
    public static IEnumerable<BigInteger> Shuffled(RankWindow window, Random random)
    {
        // Sixteen spare bytes put the bias of the remainder below 2^-120, with no retry that could loop.
        BigInteger total = window.Count;
        byte[] bytes = new byte[total.ToByteArray().Length + 16];

        // A Fisher-Yates shuffle, on an array of which only the moved entries are stored.
        Dictionary<BigInteger, BigInteger> moved = [];
        for (BigInteger i = 0; i < total; i++)
        {
            random.NextBytes(bytes);
            bytes[^1] &= 0x7F;
            BigInteger chosen = i + (new BigInteger(bytes) % (total - i));
            BigInteger rank = EntryAt(chosen);
            moved[chosen] = EntryAt(i);
            moved.Remove(i);
            yield return rank;
        }

        BigInteger EntryAt(BigInteger index) => moved.TryGetValue(index, out BigInteger entry) ? entry : index;
    }
}
