using System.Text.Json;
using System.Text.Json.Serialization;

namespace Releases;

public sealed class ListSetJsonConverter<T> : JsonConverter<ListSet<T>>
{
    public override ListSet<T> Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
        new((T[])JsonSerializer.Deserialize(ref reader, options.GetTypeInfo(typeof(T[])))!);

    public override void Write(Utf8JsonWriter writer, ListSet<T> set, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, set.ToArray(), options.GetTypeInfo(typeof(T[])));
}

public sealed class PartialFunctionJsonConverter<TKey, TValue> : JsonConverter<PartialFunction<TKey, TValue>>
    where TKey : notnull
{
    private static readonly Type Stored = typeof(Dictionary<TKey, TValue>);

    public override PartialFunction<TKey, TValue> Read(
        ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
        new((Dictionary<TKey, TValue>)JsonSerializer.Deserialize(ref reader, options.GetTypeInfo(Stored))!);

    public override void Write(Utf8JsonWriter writer, PartialFunction<TKey, TValue> map, JsonSerializerOptions options)
    {
        var inKeyOrder = map.OrderBy(pair => pair.Key, ListSet<TKey>.DefaultComparer).ToDictionary(map.Comparer);
        JsonSerializer.Serialize(writer, inKeyOrder, options.GetTypeInfo(Stored));
    }
}
