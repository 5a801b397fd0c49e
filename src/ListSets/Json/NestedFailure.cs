using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace ListSets;

/// <summary>Restates the failure of a serializer call made by a converter, for the call around it.</summary>
/// <remarks>
/// A converter cannot learn its own path. The serializer gives an exception that has none the path from the root, but
/// adds that to the message only of an exception that it made itself, or that has no message. It words the latter
/// after the record around the collection, and not after the value at fault.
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
            return place is "" ? new JsonException(message: null, inner) : ThatGainsThePath(reason, inner);
        return new JsonException(place is "" ? reason : $"{reason} It is at {place} in the collection.", inner);
    }

    // The serializer is made to raise an exception, whose public constructor is then run again.
    private static JsonException ThatGainsThePath(string message, JsonException inner)
    {
        var options = new JsonSerializerOptions { TypeInfoResolver = JsonTypeInfoResolver.Combine() };
        JsonTypeInfo<int> number =
            JsonMetadataServices.CreateValueInfo<int>(options, JsonMetadataServices.Int32Converter);
        try
        {
            _ = JsonSerializer.Deserialize("true", number);
            return inner;
        }
        catch (JsonException raised)
        {
            Construct(raised, message, path: null, line: null, position: null, inner);
            return raised;
        }
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = ".ctor")]
    private static extern void Construct(
        JsonException exception, string message, string? path, long? line, long? position, Exception inner);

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
