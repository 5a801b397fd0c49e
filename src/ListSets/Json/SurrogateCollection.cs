using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace ListSets;

/// <summary>A built-in collection that the serializer reads and writes in place of ours.</summary>
/// <remarks>
/// A catch block runs on top of the frames that threw, and the serializer rethrows from one at every level of nesting.
/// So each failure is caught here and thrown after the block, which frees that stack.
/// </remarks>
internal sealed class SurrogateCollection<TCollection>(
    Type ours, Func<JsonSerializerOptions, JsonTypeInfo<TCollection>> describe)
{
    private readonly ConditionalWeakTable<JsonSerializerOptions, JsonTypeInfo<TCollection>> _metadata = [];

    public TCollection? Read(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Exception failure;
        try
        {
            return JsonSerializer.Deserialize(ref reader, MetadataFor(options));
        }
        catch (Exception exception)
        {
            failure = exception;
        }
        ExceptionDispatchInfo.Throw(NestedFailure.Restate(failure, ours, isReading: true));
        return default;
    }

    public void Write(Utf8JsonWriter writer, TCollection value, JsonSerializerOptions options)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Exception failure;
        try
        {
            JsonSerializer.Serialize(writer, value, MetadataFor(options));
            return;
        }
        catch (Exception exception)
        {
            failure = exception;
        }
        ExceptionDispatchInfo.Throw(NestedFailure.Restate(failure, ours, isReading: false));
    }

    private JsonTypeInfo<TCollection> MetadataFor(JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return _metadata.GetOrAdd(options, static (options, describe) => FollowingOptions(describe(options)), describe);
    }

    // Metadata made by hand starts out strict about numbers, which would override the options.
    private static JsonTypeInfo<TCollection> FollowingOptions(JsonTypeInfo<TCollection> metadata)
    {
        metadata.NumberHandling = null;
        return metadata;
    }
}
