using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace ListSets;

/// <summary>
/// Finds the metadata of an element, key or value type. The source generator does not look inside a type that has
/// a converter, so a context lacks even <see cref="int"/> unless told; the common types are made up for here.
/// </summary>
internal static class PartMetadata
{
    public static JsonTypeInfo For<T>(JsonSerializerOptions options)
    {
        if (options.TryGetTypeInfo(typeof(T), out JsonTypeInfo? metadata))
            return metadata;

        JsonConverter<T>? converter = options.Converters.Concat(BuiltInConverters()).OfType<JsonConverter<T>>().FirstOrDefault();
        return converter is not null ? JsonMetadataServices.CreateValueInfo<T>(options, converter) : throw new NotSupportedException(
            $"There is no JSON metadata for {Types.NameOf(typeof(T))}. Add a JsonSerializable attribute for it to your JsonSerializerContext.");
    }

    private static JsonConverter[] BuiltInConverters() =>
    [
        JsonMetadataServices.StringConverter, JsonMetadataServices.CharConverter, JsonMetadataServices.BooleanConverter,
        JsonMetadataServices.ByteConverter, JsonMetadataServices.SByteConverter, JsonMetadataServices.Int16Converter, JsonMetadataServices.UInt16Converter,
        JsonMetadataServices.Int32Converter, JsonMetadataServices.UInt32Converter, JsonMetadataServices.Int64Converter, JsonMetadataServices.UInt64Converter,
        JsonMetadataServices.SingleConverter, JsonMetadataServices.DoubleConverter, JsonMetadataServices.DecimalConverter,
        JsonMetadataServices.GuidConverter, JsonMetadataServices.DateTimeConverter, JsonMetadataServices.DateTimeOffsetConverter,
        JsonMetadataServices.DateOnlyConverter, JsonMetadataServices.TimeOnlyConverter, JsonMetadataServices.TimeSpanConverter,
    ];
}
