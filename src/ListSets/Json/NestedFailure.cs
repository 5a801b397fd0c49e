using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Text.Json;

namespace ListSets;

/// <summary>Hands the failure of a serializer call made by a converter to the call around it.</summary>
internal static class NestedFailure
{
    [DoesNotReturn]
    public static void Rethrow(Exception failure)
    {
        if (failure is JsonException inner)
            throw Outside(inner);
        ExceptionDispatchInfo.Throw(failure);
    }

    // The inner path starts at the collection. The serializer gives an exception without a path the one from the root.
    private static JsonException Outside(JsonException inner)
    {
        JsonException cause = inner;
        string place = PlaceOf(cause);
        while (cause.InnerException is JsonException { Path: not null } deeper)
        {
            cause = deeper;
            place += PlaceOf(cause);
        }

        string reason = cause.Message.Split(" Path: $")[0];
        var outside = new JsonException(place is "" ? reason : $"{reason} It is at {place} in the collection.", inner);
        TryAskForPathInMessage(outside);
        return outside;
    }

    private static string PlaceOf(JsonException exception) => exception.Path?.TrimStart('$') ?? "";

    // A converter cannot learn its own path, and no public member makes the serializer add it to a given message.
    private static void TryAskForPathInMessage(JsonException exception)
    {
        try
        {
            SetAppendPathInformation(exception, true);
        }
        catch (MissingMethodException)
        {
            // On such a runtime the path is in the Path property alone.
        }
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "set_AppendPathInformation")]
    private static extern void SetAppendPathInformation(JsonException exception, bool value);
}
