using System.Numerics;

namespace ListSets;

/// <summary>How many words of each length can be spelled from a rack of letters, as the letters are used up.</summary>
/// <remarks>
/// A letter with c copies takes up to c of a word's places, and the other letters spell a word in the rest. That sum
/// can be solved for the others' counts, so a letter is taken out of the counts as easily as it is put in.
/// </remarks>
internal sealed class WordCounts
{
    // The whole rack, which all copies of these counts share, and the letters that have been used from it.
    private readonly int[] _copies;
    private readonly (int Copies, int[] Letters)[] _lettersByCopies;
    private readonly Dictionary<int, int> _copiesLeft = [];

    // Letters with equally many copies begin equally many words.
    private readonly BigInteger[]?[] _afterUsing;

    private BigInteger[] _byLength;

    public WordCounts(int[] copies, int length)
    {
        IEnumerable<int> letters = Enumerable.Range(0, copies.Length);
        _copies = copies;
        _lettersByCopies = [.. letters.GroupBy(letter => copies[letter], (count, alike) => (count, alike.ToArray()))];
        _afterUsing = [];
        _byLength = new BigInteger[length + 1];
        _byLength[0] = 1;
        foreach (int count in copies)
            PutIn(_byLength, count);
    }

    /// <summary>Counts that can be used up, from ones that are shared.</summary>
    public WordCounts(WordCounts unused)
    {
        _copies = unused._copies;
        _lettersByCopies = unused._lettersByCopies;
        _afterUsing = new BigInteger[unused._byLength.Length][];
        _byLength = unused._byLength;
    }

    /// <summary>The number of words of the full length.</summary>
    public BigInteger Total => _byLength[^1];

    private int Length => _byLength.Length - 1;

    /// <summary>The number of words that begin with an earlier letter.</summary>
    public BigInteger Before(int letter)
    {
        int[] earlierByCopies = new int[Length + 1];
        foreach ((int copies, int[] letters) in _lettersByCopies)
            earlierByCopies[Usable(copies)] += Positions.InsertionPoint(Positions.Search(letters, letter));
        foreach (KeyValuePair<int, int> used in _copiesLeft)
        {
            if (used.Key >= letter)
                continue;
            earlierByCopies[Usable(_copies[used.Key])]--;
            earlierByCopies[Usable(used.Value)]++;
        }

        BigInteger words = 0;
        for (int copies = 1; copies <= Length; copies++)
        {
            if (earlierByCopies[copies] > 0)
                words += earlierByCopies[copies] * AfterUsing(copies)[^1];
        }
        return words;
    }

    /// <summary>The first letter of the word at a rank.</summary>
    public int LetterAt(BigInteger rank) => Bisection.Last(
        0, _copies.Length - 1, (words: this, rank), static (letter, goal) => goal.words.Before(letter) <= goal.rank);

    /// <summary>Moves on to the words that follow this first letter.</summary>
    public void Use(int letter)
    {
        int copies = _copiesLeft.TryGetValue(letter, out int left) ? left : _copies[letter];
        _byLength = AfterUsing(Usable(copies));
        _copiesLeft[letter] = copies - 1;
        _afterUsing.AsSpan().Clear();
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

    private int Usable(int copies) => Math.Min(copies, Length);

    private BigInteger[] AfterUsing(int copies)
    {
        if (_afterUsing[copies] is BigInteger[] known)
            return known;

        // With a copy for every place, one fewer is still enough for the rest of the word.
        BigInteger[] after = _byLength.AsSpan(0, Length).ToArray();
        if (copies < Length)
        {
            TakeOut(after, copies);
            PutIn(after, copies - 1);
        }
        return _afterUsing[copies] = after;
    }
}
