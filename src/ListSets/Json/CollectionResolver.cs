using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace ListSets;

/// <summary>
/// Describes our types to the serializer as immutable collections. It can see inside those, where behind a converter
/// it sees one opaque value.
/// </summary>
internal sealed class CollectionResolver : IJsonTypeInfoResolver
{
    public static readonly CollectionResolver Instance = new();

    public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options)
    {
        if (!ListSetsJsonConverterFactory.Serves(type) || options.Converters.Any(other => other.CanConvert(type)))
            return null;
        if (ListSetsJsonConverterFactory.TryCreate(type) is not ICollectionConverter converter)
            return null;

        // Metadata made by hand starts out strict about numbers, which would override the options.
        JsonTypeInfo metadata = converter.Describe(options);
        metadata.NumberHandling = null;
        return metadata;
    }
}
