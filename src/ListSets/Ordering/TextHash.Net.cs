using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ListSets;

/// <summary>
/// Hashes text four characters at a time, by multiplying, and then xoring the two halves of the product. The keys
/// are drawn anew in each process, so that nobody can prepare colliding strings.
/// </summary>
internal static class TextHash
{
    private const ulong CaseBits = 0x0020_0020_0020_0020;
    private const ulong BeyondAscii = 0xFF80_FF80_FF80_FF80;

    private static readonly ulong Seed = Key(nameof(Seed));
    private static readonly ulong Multiplier = Key(nameof(Multiplier)) | 1;

    public static int Of(ReadOnlySpan<char> text) => Absorb(text, setBits: 0, out _);

    // No character beyond ASCII is the same letter as one within it.
    public static int IgnoringCase(ReadOnlySpan<char> text)
    {
        int hash = Absorb(text, CaseBits, out ulong seenBits);
        return (seenBits & BeyondAscii) == 0 ? hash : string.GetHashCode(text, StringComparison.OrdinalIgnoreCase);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Absorb(ReadOnlySpan<char> text, ulong setBits, out ulong seenBits)
    {
        ulong hash = Seed + ((ulong)text.Length * Multiplier), last = 0;
        seenBits = 0;
        if (text.Length < 4)
        {
            foreach (char character in text)
                last = (last << 16) | character;
        }
        else
        {
            // The last word overlaps the one before it, unless the length is a multiple of four.
            last = MemoryMarshal.Read<ulong>(MemoryMarshal.AsBytes(text[^4..]));
            foreach (ulong word in MemoryMarshal.Cast<char, ulong>(text[..^1]))
            {
                hash = Fold(hash ^ (word | setBits));
                seenBits |= word;
            }
        }
        seenBits |= last;
        hash = Fold(hash ^ (last | setBits));
        return (int)(hash ^ (hash >> 32));
    }

    private static ulong Fold(ulong value) => Math.BigMul(value, Multiplier, out ulong low) ^ low;

    // The runtime seeds the hashes of strings at random.
    private static ulong Key(string name) => ((ulong)name.GetHashCode() << 32) ^ (uint)(name + name).GetHashCode();
}
