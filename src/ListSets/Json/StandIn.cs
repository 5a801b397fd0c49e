using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace ListSets;

/// <summary>A built-in collection that is read and written in place of ours, so that every serializer option applies as it does there.</summary>
internal sealed class StandIn<TCollection>(Func<JsonSerializerOptions, JsonTypeInfo<TCollection>> describe)
{
    private readonly ConditionalWeakTable<JsonSerializerOptions, JsonTypeInfo<TCollection>> _metadata = [];

    public TCollection? Read(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        try
        {
            return JsonSerializer.Deserialize(ref reader, MetadataFor(options));
        }
        catch (JsonException inner)
        {
            // The inner path starts at this collection. The serializer gives an exception without one the path from the root.
            throw new JsonException(null, inner);
        }
    }

    public void Write(Utf8JsonWriter writer, TCollection value, JsonSerializerOptions options) => JsonSerializer.Serialize(writer, value, MetadataFor(options));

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
