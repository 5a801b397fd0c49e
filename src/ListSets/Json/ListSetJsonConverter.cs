using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace ListSets;

/// <summary>
/// Writes a set as a JSON array in set order, and reads any array as a set, keeping the first of equal elements.
/// </summary>
/// <remarks>The comparer is not stored. Register this converter to read under a comparer.</remarks>
/// <typeparam name="T">The type of the elements.</typeparam>
/// <param name="comparer">The order of the sets that are read, or null for the default order.</param>
public sealed class ListSetJsonConverter<T>(IComparer<T>? comparer) : JsonConverter<ListSet<T>>, ICollectionConverter
{
    private readonly SurrogateCollection<T[]> _array = new(typeof(ListSet<T>), options =>
        JsonMetadataServices.CreateArrayInfo(
            options, new JsonCollectionInfoValues<T[]> { ElementInfo = PartMetadata.For<T>(options) }));

    /// <summary>A converter that reads sets under the default order.</summary>
    public ListSetJsonConverter()
        : this(null)
    {
    }

    /// <inheritdoc/>
    public override ListSet<T>? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        _array.Read(ref reader, options) is T[] items ? SetOf(items, comparer, options) : null;

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, ListSet<T> value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(value);
        ArgumentNullException.ThrowIfNull(options);
        LostValues.OfSets.RefuseToWrite(value, options);
        _array.Write(writer, value.ItemsOrCopy(), options);
    }

    JsonTypeInfo ICollectionConverter.Describe(JsonSerializerOptions options)
    {
        JsonTypeInfo metadata = JsonMetadataServices.CreateImmutableEnumerableInfo<ListSet<T>, T>(
            options,
            new() { ElementInfo = PartMetadata.IfMissing<T>(options)! },
            items => SetOf(items, comparer: null, options));
        metadata.OnSerializing = set => LostValues.OfSets.RefuseToWrite((ListSet<T>)set, options);
        return metadata;
    }

    private static ListSet<T> SetOf(IEnumerable<T> items, IComparer<T>? comparer, JsonSerializerOptions options)
    {
        LostValues.OfSets.RefuseToRead(items, options);
        return items.ToListSet(comparer);
    }
}
