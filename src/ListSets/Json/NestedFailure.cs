using System.Text.Json;

namespace ListSets;

/// <summary>Restates the failure of a serializer call made by a converter, for the call around it.</summary>
/// <remarks>
/// A converter cannot learn its own path. The serializer sets the path and position of an exception that has none, but
/// puts them in the message only if there is no message, and then says nothing of the element. So where an element is
/// at fault, the message names the collection by its type, and the exception's properties say where that is.
/// </remarks>
internal static class NestedFailure
{
    public static Exception Restate(Exception failure, Type collection, bool isReading)
    {
        // The serializer has wrapped this one to add a path, which starts at the collection. The outer call adds its
        // own.
        if (failure is NotSupportedException { InnerException: NotSupportedException unsupported })
            return unsupported;

        // A subclass is a converter's own, which its caller may be waiting to catch.
        if (failure.GetType() != typeof(JsonException))
            return failure;

        // The serializer words a reader's complaint itself, with the path.
        var inner = (JsonException)failure;
        if (inner.InnerException is JsonException { Path: null, LineNumber: not null } malformed)
            return malformed;

        (string reason, string path) = CauseOf(inner);
        if (path is "")
            return new JsonException(isReading ? null : reason, inner);
        return new JsonException($"{reason} It is at {path} in a {Types.NameOf(collection)}.", inner);
    }

    /// <summary>The innermost message, and its path from the collection.</summary>
    private static (string Reason, string Path) CauseOf(JsonException cause)
    {
        string path = PathOf(cause);
        while (cause.InnerException is JsonException { Path: not null } deeper)
        {
            cause = deeper;
            path += PathOf(cause);
        }

        // The serializer ends its own messages with a label and a path, and in reading with a position too. Those count
        // from the innermost collection, and would mislead.
        string reason = cause.Message, pathAtEnd = $" {cause.Path}.";
        int pathStart = reason.EndsWith(pathAtEnd, StringComparison.Ordinal)
            ? reason.Length - pathAtEnd.Length
            : reason.LastIndexOf($" {cause.Path} | ", StringComparison.Ordinal);
        int labelStart = pathStart > 0 ? reason.LastIndexOf(' ', pathStart - 1) : -1;
        return (labelStart > 0 ? reason[..labelStart] : reason, path);
    }

    private static string PathOf(JsonException exception) => exception.Path?.TrimStart('$') ?? "";
}
