namespace ListSets;

/// <summary>Without a wide multiplication, text has the runtime's hash.</summary>
internal static class TextHash
{
    public static int Of(string? text) => text?.GetHashCode() ?? 0;

    public static int IgnoringCase(string? text) =>
        text is null ? 0 : StringComparer.OrdinalIgnoreCase.GetHashCode(text);
}
