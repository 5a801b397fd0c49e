using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Strings are ordinal. A culture's order calls some distinct strings equal, and would drop one.</summary>
internal sealed class TextShape() : Shape(typeof(string))
{
    private const int CharactersPerPart = 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static HashState Hash(HashState state, string? text, bool ignoreCase) =>
        text is null ? state.Visit(0) : Hash(state, text.AsSpan(), ignoreCase);

    /// <summary>A bounded hash reads the length, and as much of the start as is left of its budget.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static HashState Hash(HashState state, ReadOnlySpan<char> text, bool ignoreCase)
    {
        int length = text.Length;
        if (state.IsBounded && length > state.PartsLeft * CharactersPerPart)
            text = Start(text, state.PartsLeft * CharactersPerPart);
        int hash = ignoreCase ? TextHash.IgnoringCase(text) : TextHash.Of(text);
        return state.Visit(length + hash, cost: 1 + (length / CharactersPerPart));
    }

    public override int CompareParts(object x, object y, int depth) => string.CompareOrdinal((string)x, (string)y);

    public override HashState HashParts(HashState state, object value) => Hash(state, (string)value, ignoreCase: false);

    // Half of a surrogate pair has no case.
    private static ReadOnlySpan<char> Start(ReadOnlySpan<char> text, int length) =>
        text[..(length > 0 && char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)];
}
