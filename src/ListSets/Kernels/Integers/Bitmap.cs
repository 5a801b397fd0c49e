using System.Numerics;

namespace ListSets;

/// <summary>A bit for each integer of a narrow range. Marking values and reading them back sorts them.</summary>
internal readonly ref struct Bitmap<T>
    where T : unmanaged, IBinaryInteger<T>
{
    // Up to this many bits for each value, clearing and reading the words costs less than a radix sort.
    private const int MaxBitsPerValue = 32;

    private readonly Scratch<ulong> _words;
    private readonly T _min;

    public Bitmap(T min, T max)
    {
        _min = min;
        _words = new((int)(Distance(min, max) / 64) + 1);
        _words.Span.Clear();
    }

    public static bool Suits(T min, T max, long count) => Distance(min, max) / MaxBitsPerValue < (ulong)count;

    public void Mark(ReadOnlySpan<T> values)
    {
        Span<ulong> words = _words.Span;
        T min = _min;
        foreach (T value in values)
        {
            ulong offset = Distance(min, value);
            words[(int)(offset / 64)] |= 1UL << (int)offset;
        }
    }

    public int CountMarks()
    {
        int count = 0;
        foreach (ulong word in _words.Span)
            count += BitOperations.PopCount(word);
        return count;
    }

    /// <summary>Writes the marked values in order.</summary>
    public void Read(Span<T> destination)
    {
        int written = 0;
        T first = _min;
        foreach (ulong word in _words.Span)
        {
            for (ulong rest = word; rest != 0; rest &= rest - 1)
                destination[written++] = first + T.CreateTruncating(BitOperations.TrailingZeroCount(rest));
            first += T.CreateTruncating(64);
        }
    }

    public void Dispose() => _words.Dispose();

    // Widening first keeps the difference of two 32-bit values from wrapping.
    private static ulong Distance(T low, T high) => ulong.CreateTruncating(high) - ulong.CreateTruncating(low);
}
