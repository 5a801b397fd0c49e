using System.Text.Json;

namespace ListSets;

/// <summary>Restates the failure of a serializer call made by a converter, for the call around it.</summary>
internal static class NestedFailure
{
    /// <summary>
    /// The inner path starts at the collection, so it moves to the message. The serializer then gives the new
    /// exception the path from the root to the collection.
    /// </summary>
    public static JsonException Restate(JsonException inner)
    {
        JsonException cause = inner;
        string place = PlaceOf(cause);
        while (cause.InnerException is JsonException { Path: not null } deeper)
        {
            cause = deeper;
            place += PlaceOf(cause);
        }

        string reason = cause.Message.Split(" Path: $")[0];
        return new(place is "" ? reason : $"{reason} It is at {place} in the collection.", inner);
    }

    private static string PlaceOf(JsonException exception) => exception.Path?.TrimStart('$') ?? "";
}
