using System.Runtime.CompilerServices;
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

    private interface IDescription
    {
        JsonTypeInfo Create(JsonSerializerOptions options);
    }

    public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options)
    {
        bool isSet = Types.Is(type, typeof(ListSet<>)), isFunction = Types.Is(type, typeof(PartialFunction<,>));
        if (!RuntimeFeature.IsDynamicCodeSupported || !(isSet || isFunction))
            return null;
        if (options.Converters.Any(converter => converter.CanConvert(type)))
            return null;

        Type description = isSet
            ? typeof(SetDescription<>).MakeGenericType(type.GenericTypeArguments)
            : typeof(FunctionDescription<,>).MakeGenericType(type.GenericTypeArguments);
        JsonTypeInfo metadata = ((IDescription)Activator.CreateInstance(description)!).Create(options);

        // Metadata made by hand starts out strict about numbers, which would override the options.
        metadata.NumberHandling = null;
        return metadata;
    }

    private sealed class SetDescription<T> : IDescription
    {
        public JsonTypeInfo Create(JsonSerializerOptions options) =>
            JsonMetadataServices.CreateImmutableEnumerableInfo<ListSet<T>, T>(
                options, new() { ElementInfo = PartMetadata.IfMissing<T>(options)! }, items => items.ToListSet());
    }

    private sealed class FunctionDescription<TKey, TValue> : IDescription
        where TKey : notnull
    {
        public JsonTypeInfo Create(JsonSerializerOptions options)
        {
            var parts = new JsonCollectionInfoValues<PartialFunction<TKey, TValue>>
            {
                KeyInfo = PartMetadata.IfMissing<TKey>(options),
                ElementInfo = PartMetadata.IfMissing<TValue>(options)!,
            };
            JsonTypeInfo metadata =
                JsonMetadataServices.CreateImmutableDictionaryInfo<PartialFunction<TKey, TValue>, TKey, TValue>(
                    options, parts, pairs => pairs.ToPartialFunction());

            // The serializer calls this just before it enumerates.
            metadata.OnSerializing = function => ((PartialFunction<TKey, TValue>)function).RequestKeyOrder();
            return metadata;
        }
    }
}
