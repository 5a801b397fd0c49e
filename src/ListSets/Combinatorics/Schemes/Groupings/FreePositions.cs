using System.Numerics;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>The positions that no slot holds, a bit for each. At first there are none.</summary>
internal readonly struct FreePositions(int n)
{
    public const int None = -1;

    private readonly ulong[] _words = new ulong[(n / 64) + 1];

    public bool Has(int position) => (_words[position >> 6] & (1UL << position)) != 0;

    /// <summary>Takes a free position, or frees a taken one.</summary>
    public void Toggle(int position) => _words[position >> 6] ^= 1UL << position;

    /// <summary>The least free position from this one on, or <see cref="None"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstFrom(int position)
    {
        int word = position >> 6;
        ulong bits = _words[word] & (ulong.MaxValue << position);
        while (bits == 0)
        {
            if (++word == _words.Length)
                return None;
            bits = _words[word];
        }
        return (word << 6) + BitOperations.TrailingZeroCount(bits);
    }

    /// <summary>Whether at least <paramref name="count"/> are free from this position on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasAtLeast(int count, int position)
    {
        int word = position >> 6;
        count -= BitOperations.PopCount(_words[word] & (ulong.MaxValue << position));
        while (count > 0 && ++word < _words.Length)
            count -= BitOperations.PopCount(_words[word]);
        return count <= 0;
    }
}
