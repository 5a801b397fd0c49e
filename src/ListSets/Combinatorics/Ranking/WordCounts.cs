using System.Numerics;

namespace ListSets;

/// <summary>How many words of each length can be spelled from a rack of letters, as the letters are used up.</summary>
/// <remarks>
/// A letter with c copies takes up to c of a word's places, and the other letters spell a word in the rest. That sum
/// can be solved for the others' counts, so a letter is taken out of the counts as easily as it is put in.
/// </remarks>
internal sealed class WordCounts
{
    private readonly int[] _copies;

    // Letters with equally many copies begin equally many words.
    private readonly Dictionary<int, BigInteger[]> _afterUsing = [];

    private BigInteger[] _byLength;

    public WordCounts(int[] copies, int length)
    {
        _copies = [.. copies];
        _byLength = new BigInteger[length + 1];
        _byLength[0] = 1;
        foreach (int count in copies)
            PutIn(_byLength, count);
    }

    public WordCounts(WordCounts original)
    {
        _copies = [.. original._copies];
        _byLength = original._byLength;
    }

    /// <summary>The number of words of the full length.</summary>
    public BigInteger Total => _byLength[^1];

    public BigInteger BeginningWith(int letter) => _copies[letter] == 0 ? 0 : AfterUsing(letter)[^1];

    /// <summary>Moves on to the words that follow this first letter.</summary>
    public void Use(int letter)
    {
        _byLength = AfterUsing(letter);
        _copies[letter]--;
        _afterUsing.Clear();
    }

    private static void PutIn(BigInteger[] byLength, int copies)
    {
        for (int length = byLength.Length - 1; length > 0; length--)
            byLength[length] += WordsWithLetter(byLength, length, copies);
    }

    private static void TakeOut(BigInteger[] byLength, int copies)
    {
        for (int length = 1; length < byLength.Length; length++)
            byLength[length] -= WordsWithLetter(byLength, length, copies);
    }

    /// <summary>The words that use a letter at least once, given the counts of the shorter words without it.</summary>
    private static BigInteger WordsWithLetter(BigInteger[] without, int length, int copies)
    {
        BigInteger words = 0, places = 1;
        for (int used = 1; used <= Math.Min(copies, length); used++)
        {
            places = places * (length - used + 1) / used;
            words += places * without[length - used];
        }
        return words;
    }

    private BigInteger[] AfterUsing(int letter)
    {
        int length = _byLength.Length - 1, copies = Math.Min(_copies[letter], length);
        if (_afterUsing.TryGetValue(copies, out BigInteger[]? known))
            return known;

        // With a copy for every place, one fewer is still enough for the rest of the word.
        BigInteger[] after = _byLength.AsSpan(0, length).ToArray();
        if (copies < length)
        {
            TakeOut(after, copies);
            PutIn(after, copies - 1);
        }
        return _afterUsing[copies] = after;
    }
}
