using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Strings are ordinal. A culture's order calls some distinct strings equal, and would drop one.</summary>
internal sealed class TextShape() : Shape(typeof(string))
{
    private const int CharactersPerPart = 4;

    protected override Delegate TypedHash => static (long state, string? text) => Hash(state, text, ignoreCase: false);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Hash(long state, string? text, bool ignoreCase) =>
        text is null ? HashState.Add(state, 0) : Hash(state, text.AsSpan(), ignoreCase);

    /// <summary>A bounded hash reads the length, and as much of the start as is left of its budget.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Hash(long state, ReadOnlySpan<char> text, bool ignoreCase)
    {
        int length = text.Length, cost = 1;
        if (HashState.IsBounded(state))
        {
            cost = Math.Min(HashState.PartsLeft(state), 1 + (length / CharactersPerPart));
            if (length > cost * CharactersPerPart)
                text = Start(text, cost * CharactersPerPart);
        }
        return HashState.Add(state, length + (ignoreCase ? TextHash.IgnoringCase(text) : TextHash.Of(text)), cost);
    }

    protected override int CompareValues(object x, object y, int depth) => string.CompareOrdinal((string)x, (string)y);

    protected override long HashValue(long state, object value) => Hash(state, (string)value, ignoreCase: false);

    // Half of a surrogate pair has no case.
    private static ReadOnlySpan<char> Start(ReadOnlySpan<char> text, int length) =>
        text[..(length > 0 && char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)];
}
