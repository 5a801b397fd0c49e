using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace ListSets;

/// <summary>Writes and reads a partial function as a dictionary's JSON object, with its keys in order.</summary>
/// <remarks>
/// A repeated key follows <see cref="JsonSerializerOptions.AllowDuplicateProperties"/>. The comparer is not stored.
/// Register this converter to read under a comparer.
/// </remarks>
/// <typeparam name="TKey">The type of the keys.</typeparam>
/// <typeparam name="TValue">The type of the values.</typeparam>
/// <param name="comparer">The key comparer of the functions that are read, or null for the default one.</param>
public sealed class PartialFunctionJsonConverter<TKey, TValue>(IEqualityComparer<TKey>? comparer)
    : JsonConverter<PartialFunction<TKey, TValue>>, ICollectionConverter
    where TKey : notnull
{
    private readonly SurrogateCollection<Dictionary<TKey, TValue>> _dictionary = new(
        typeof(PartialFunction<TKey, TValue>),
        options => JsonMetadataServices.CreateDictionaryInfo<Dictionary<TKey, TValue>, TKey, TValue>(options, new()
        {
            ObjectCreator = () => new(comparer),
            KeyInfo = PartMetadata.For<TKey>(options),
            ElementInfo = PartMetadata.For<TValue>(options),
        }));

    /// <summary>A converter that reads functions with the default key comparer.</summary>
    public PartialFunctionJsonConverter()
        : this(null)
    {
    }

    /// <inheritdoc/>
    public override PartialFunction<TKey, TValue>? Read(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        _dictionary.Read(ref reader, options) is { } pairs ? FunctionOf(pairs, comparer, options) : null;

    /// <inheritdoc/>
    public override void Write(
        Utf8JsonWriter writer, PartialFunction<TKey, TValue> value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(value);
        ArgumentNullException.ThrowIfNull(options);
        LostValues.OfMaps.RefuseToWrite(value.Values, options);
        _dictionary.Write(writer, new(value.InKeyOrder(), value.Comparer), options);
    }

    JsonTypeInfo ICollectionConverter.Describe(JsonSerializerOptions options)
    {
        var parts = new JsonCollectionInfoValues<PartialFunction<TKey, TValue>>
        {
            KeyInfo = PartMetadata.IfMissing<TKey>(options),
            ElementInfo = PartMetadata.IfMissing<TValue>(options)!,
        };
        JsonTypeInfo metadata =
            JsonMetadataServices.CreateImmutableDictionaryInfo<PartialFunction<TKey, TValue>, TKey, TValue>(
                options, parts, pairs => FunctionOf(pairs, comparer: null, options));

        // The serializer calls this just before it enumerates.
        metadata.OnSerializing = written =>
        {
            var function = (PartialFunction<TKey, TValue>)written;
            LostValues.OfMaps.RefuseToWrite(function.Values, options);
            function.RequestKeyOrder();
        };
        return metadata;
    }

    private static PartialFunction<TKey, TValue> FunctionOf(
        IEnumerable<KeyValuePair<TKey, TValue>> pairs, IEqualityComparer<TKey>? comparer, JsonSerializerOptions options)
    {
        LostValues.OfMaps.RefuseToRead(pairs.Select(pair => pair.Value), options);
        return pairs.ToPartialFunction(comparer);
    }
}
