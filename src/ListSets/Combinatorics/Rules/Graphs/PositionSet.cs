using System.Numerics;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>An immutable set of positions, a bit for each. It allocates only once it outgrows a word.</summary>
internal readonly struct PositionSet : IEquatable<PositionSet>
{
    // The first word that is not full.
    private readonly ulong _word;

    // The number of full words before that one, and then the words after it. Null if there are none of either.
    // Full words are not stored, so that the prefixes of a long ascending row do not take quadratic space.
    private readonly ulong[]? _rest;

    private PositionSet(ulong word, ulong[]? rest) => (_word, _rest) = (word, rest);

    public int WordsAllocated => _rest?.Length ?? 0;

    private int FullWords => _rest is null ? 0 : (int)_rest[0];

    private int EndWord => FullWords + Math.Max(1, WordsAllocated);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PositionSet With(int position) =>
        _rest is null && position < 63 && _word >> 63 == 0 ? new(_word | (1UL << position), null) : WideWith(position);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstAbsentFrom(int position)
    {
        ulong absent = _rest is null && position < 64 ? ~_word >> position : 0;
        return absent != 0 ? position + BitOperations.TrailingZeroCount(absent) : WideFirstAbsentFrom(position);
    }

    public int CountFrom(int position)
    {
        int word = position >> 6, count = BitOperations.PopCount(WordAt(word) >> position);
        while (++word < EndWord)
            count += BitOperations.PopCount(WordAt(word));
        return count;
    }

    public bool Equals(PositionSet other) =>
        _word == other._word && (_rest == other._rest || _rest.AsSpan().SequenceEqual(other._rest));

    public override bool Equals(object? obj) => obj is PositionSet other && Equals(other);

    public override int GetHashCode()
    {
        int hash = Hashing.Mix((int)(_word >> 32), (int)_word);
        foreach (ulong word in _rest.AsSpan())
            hash = Hashing.Mix(hash + (int)(word >> 32), (int)word);
        return hash;
    }

    private ulong WordAt(int word) => (word - FullWords) switch
    {
        < 0 => ulong.MaxValue,
        0 => _word,
        int later => later < WordsAllocated ? _rest![later] : 0,
    };

    private int WideFirstAbsentFrom(int position)
    {
        position = Math.Max(position, 64 * FullWords);
        while (~WordAt(position >> 6) >> position == 0)
            position = (position | 63) + 1;
        return position + BitOperations.TrailingZeroCount(~WordAt(position >> 6) >> position);
    }

    private PositionSet WideWith(int position)
    {
        int first = FullWords;
        while (WordWith(first, position) == ulong.MaxValue)
            first++;

        int end = Math.Max(Math.Max(EndWord, (position >> 6) + 1), first + 1);
        if (end == 1)
            return new(WordWith(0, position), null);

        ulong[] rest = new ulong[end - first];
        rest[0] = (ulong)first;
        for (int later = 1; later < rest.Length; later++)
            rest[later] = WordWith(first + later, position);
        return new(WordWith(first, position), rest);
    }

    private ulong WordWith(int word, int position) => WordAt(word) | (word == position >> 6 ? 1UL << position : 0);
}
