namespace ListSets;

/// <summary>Without a wide multiplication, text is hashed two characters at a time.</summary>
internal static class TextHash
{
    // Where the runtime seeds the hashes of strings at random, this is random too.
    private static readonly int Seed = nameof(Seed).GetHashCode();

    public static int Of(ReadOnlySpan<char> text)
    {
        int hash = Seed;
        for (int i = 0; i < text.Length; i += 2)
            hash = Hashing.Mix(hash, (text[i] << 16) | text[Math.Min(i + 1, text.Length - 1)]);
        return hash;
    }

    public static int IgnoringCase(ReadOnlySpan<char> text) =>
        StringComparer.OrdinalIgnoreCase.GetHashCode(text.ToString());
}
