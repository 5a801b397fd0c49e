using System.Numerics;

namespace ListSets;

/// <summary>Numbers whose digits each have their own radix, the most significant first.</summary>
/// <remarks>
/// Digits are grouped into machine words, and the words joined pairwise, level by level. Splitting a long number in
/// halves is far quicker than taking one digit off it at a time.
/// </remarks>
internal sealed class MixedRadix
{
    private readonly int[] _radices;

    // The first slot of each word, and then the length.
    private readonly List<int> _wordStarts = [0];

    // The radix of each word, of each pair of words, and so on up to the two halves.
    private readonly List<BigInteger[]> _levels = [];

    public MixedRadix(int[] radices)
    {
        _radices = radices;
        List<BigInteger> words = [];
        ulong word = 1;
        for (int slot = 0; slot < radices.Length; slot++)
        {
            if (word > ulong.MaxValue / (uint)radices[slot])
            {
                words.Add(word);
                _wordStarts.Add(slot);
                word = 1;
            }
            word *= (uint)radices[slot];
        }
        _wordStarts.Add(radices.Length);

        BigInteger[] level = [.. words, word];
        for (; level.Length > 1; level = JoinPairs(level, level, (high, low, _) => high * low))
            _levels.Add(level);
        Count = level[0];
    }

    /// <summary>How many numbers there are: the product of the radices.</summary>
    public BigInteger Count { get; }

    public BigInteger ToNumber(int[] digits)
    {
        var parts = new BigInteger[_wordStarts.Count - 1];
        for (int index = 0; index < parts.Length; index++)
        {
            ulong word = 0;
            for (int slot = _wordStarts[index]; slot < _wordStarts[index + 1]; slot++)
                word = (word * (uint)_radices[slot]) + (uint)digits[slot];
            parts[index] = word;
        }
        foreach (BigInteger[] level in _levels)
            parts = JoinPairs(parts, level, (high, low, radix) => (high * radix) + low);
        return parts[0];
    }

    public int[] ToDigits(BigInteger number)
    {
        BigInteger[] parts = [number];
        for (int level = _levels.Count - 1; level >= 0; level--)
            parts = SplitPairs(parts, _levels[level]);

        int[] digits = new int[_radices.Length];
        for (int index = 0; index < parts.Length; index++)
        {
            ulong word = (ulong)parts[index];
            for (int slot = _wordStarts[index + 1] - 1; word != 0; slot--)
            {
                digits[slot] = (int)(word % (uint)_radices[slot]);
                word /= (uint)_radices[slot];
            }
        }
        return digits;
    }

    /// <summary>Joins each part with the next, given the radix of that one. An odd part out stays as it is.</summary>
    private static BigInteger[] JoinPairs(
        BigInteger[] parts, BigInteger[] radices, Func<BigInteger, BigInteger, BigInteger, BigInteger> join)
    {
        var joined = new BigInteger[(parts.Length + 1) / 2];
        for (int i = 0; i < parts.Length; i += 2)
            joined[i / 2] = i + 1 < parts.Length ? join(parts[i], parts[i + 1], radices[i + 1]) : parts[i];
        return joined;
    }

    private static BigInteger[] SplitPairs(BigInteger[] joined, BigInteger[] radices)
    {
        var parts = new BigInteger[radices.Length];
        for (int i = 0; i < parts.Length; i += 2)
        {
            bool isPair = i + 1 < parts.Length;
            parts[i] = isPair ? BigInteger.DivRem(joined[i / 2], radices[i + 1], out parts[i + 1]) : joined[i / 2];
        }
        return parts;
    }
}
