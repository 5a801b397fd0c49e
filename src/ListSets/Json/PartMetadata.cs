using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using static System.Text.Json.Serialization.Metadata.JsonMetadataServices;

namespace ListSets;

/// <summary>
/// Finds the metadata of an element, key or value type. The source generator does not look inside a type that has
/// a converter, so a context lacks even <see cref="int"/> unless told; the common types are made up for here.
/// </summary>
internal static class PartMetadata
{
    private static readonly JsonConverter[] BuiltInConverters =
    [
        StringConverter, CharConverter, BooleanConverter, GuidConverter,
        ByteConverter, SByteConverter, Int16Converter, UInt16Converter, Int32Converter, UInt32Converter,
        Int64Converter, UInt64Converter, Int128Converter, UInt128Converter,
        HalfConverter, SingleConverter, DoubleConverter, DecimalConverter,
        DateTimeConverter, DateTimeOffsetConverter, DateOnlyConverter, TimeOnlyConverter, TimeSpanConverter,
    ];

    public static JsonTypeInfo For<T>(JsonSerializerOptions options)
    {
        if (options.TryGetTypeInfo(typeof(T), out JsonTypeInfo? metadata))
            return metadata;
        if (FindConverter<T>(options) is JsonConverter<T> converter)
            return CreateValueInfo<T>(options, converter);

        string problem = $"There is no JSON metadata for {Types.NameOf(typeof(T))}.";
        throw new NotSupportedException($"{problem} Add a JsonSerializable attribute for it to your context.");
    }

    /// <summary>For use inside a resolver: made-up metadata, or null where the serializer should look for it.</summary>
    public static JsonTypeInfo? IfMissing<T>(JsonSerializerOptions options)
    {
        // Only a type with a converter is asked about, since one with properties could lead back to the caller.
        if (FindConverter<T>(options) is not JsonConverter<T> converter)
            return null;
        bool isListed = options.TypeInfoResolver?.GetTypeInfo(typeof(T), options) is not null;
        return isListed ? null : CreateValueInfo<T>(options, converter);
    }

    private static JsonConverter<T>? FindConverter<T>(JsonSerializerOptions options) =>
        options.Converters.Concat(BuiltInConverters)
            .Where(converter => converter.CanConvert(typeof(T)))
            .Select(converter => (converter as JsonConverterFactory)?.CreateConverter(typeof(T), options) ?? converter)
            .OfType<JsonConverter<T>>()
            .FirstOrDefault();
}
