namespace ListSets;

/// <summary>The sort key of a string: its first characters after the prefix that all the items share.</summary>
internal sealed class TextKey(bool ignoreCase) : SortKey<string?>
{
    public static readonly TextKey Ordinal = new(ignoreCase: false);
    public static readonly TextKey IgnoringCase = new(ignoreCase: true);

    /// <summary>A byte for each character, and three for one from U+00FF on.</summary>
    public static ulong Pack(ReadOnlySpan<char> text)
    {
        ulong bits = 0;
        for (int i = 0, used = 0; i < text.Length && used < 64; i++)
        {
            bool narrow = text[i] < 0xFF;
            bits |= (narrow ? (ulong)text[i] << 56 : (0xFF0000UL | text[i]) << 40) >> used;
            used += narrow ? 8 : 24;
        }
        return bits;
    }

    /// <summary>A byte for each ASCII character, in upper case. Any other is above those, and ends the key.</summary>
    public static ulong PackIgnoringCase(ReadOnlySpan<char> text)
    {
        ulong bits = 0;
        for (int i = 0; i < Math.Min(text.Length, 8); i++)
        {
            int shift = 56 - (8 * i);
            if (!char.IsAscii(text[i]))
                return bits | (0x80UL << shift);
            bits |= (ulong)AsciiUpper(text[i]) << shift;
        }
        return bits;
    }

    public override bool TryFill(ReadOnlySpan<string?> items, Span<ulong> keys)
    {
        int shared = SharedPrefixLength(items);
        for (int i = 0; i < items.Length; i++)
        {
            ReadOnlySpan<char> rest = items[i].AsSpan(shared);
            keys[i] = ignoreCase ? PackIgnoringCase(rest) : Pack(rest);
        }
        return true;
    }

    // Arithmetic, since a branch on letter or digit would be a coin toss.
    private static int AsciiUpper(char character) => character - ((char.IsAsciiLetterLower(character) ? 1 : 0) << 5);

    private int SharedPrefixLength(ReadOnlySpan<string?> items)
    {
        ReadOnlySpan<char> prefix = items[0];
        for (int i = 1; i < items.Length && !prefix.IsEmpty; i++)
        {
            ReadOnlySpan<char> text = items[i];
            int length = prefix.CommonPrefixLength(text);
            int limit = ignoreCase ? Math.Min(prefix.Length, text.Length) : 0;
            while (length < limit && AsciiUpper(prefix[length]) == AsciiUpper(text[length]))
                length++;
            prefix = prefix[..length];
        }
        return prefix.Length;
    }
}
