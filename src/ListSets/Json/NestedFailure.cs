using System.Text.Json;

namespace ListSets;

/// <summary>Restates the failure of a serializer call made by a converter, for the call around it.</summary>
/// <remarks>
/// A converter cannot learn its own path. The serializer gives an exception that has none the path from the root, but
/// puts that in the message only if it wrote the message too.
/// </remarks>
internal static class NestedFailure
{
    private const string NotConverted = "The JSON value could not be converted";

    public static Exception Restate(Exception failure)
    {
        // A subclass is a converter's own, which its caller may be waiting to catch.
        if (failure.GetType() != typeof(JsonException))
            return failure;

        // The serializer words a reader's complaint itself, with the path.
        var inner = (JsonException)failure;
        if (inner.InnerException is JsonException { Path: null, LineNumber: not null } malformed)
            return malformed;

        (string reason, string place) = CauseOf(inner);
        if (reason.StartsWith(NotConverted, StringComparison.Ordinal))
            return new JsonException(message: null, inner);
        return new JsonException(place is "" ? reason : $"{reason} It is at {place} in the collection.", inner);
    }

    /// <summary>The innermost message, and its path from the collection.</summary>
    private static (string Reason, string Place) CauseOf(JsonException cause)
    {
        string place = PlaceOf(cause);
        while (cause.InnerException is JsonException { Path: not null } deeper)
        {
            cause = deeper;
            place += PlaceOf(cause);
        }
        return (cause.Message.Split(" Path: $")[0], place);
    }

    private static string PlaceOf(JsonException exception) => exception.Path?.TrimStart('$') ?? "";
}
