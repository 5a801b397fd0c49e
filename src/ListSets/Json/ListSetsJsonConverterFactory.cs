using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace ListSets;

[JsonConverter(typeof(ListSetsJsonConverterFactory))]
public sealed partial class ListSet<T>;

[JsonConverter(typeof(ListSetsJsonConverterFactory))]
public sealed partial class PartialFunction<TKey, TValue>;

/// <summary>
/// Supplies the converters when none is registered. It is public only because source-generated code must construct it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ListSetsJsonConverterFactory : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert)
    {
        ArgumentNullException.ThrowIfNull(typeToConvert);
        return Types.Is(typeToConvert, typeof(ListSet<>)) || Types.Is(typeToConvert, typeof(PartialFunction<,>));
    }

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options)
    {
        if (!CanConvert(typeToConvert))
            throw new ArgumentException("The type must be a ListSet or a PartialFunction.", nameof(typeToConvert));

        Type[] parts = typeToConvert.GetGenericArguments();
        if (!RuntimeFeature.IsDynamicCodeSupported)
        {
            string converter = Types.NameOf(typeToConvert);
            converter = converter.Insert(converter.IndexOf('<', StringComparison.Ordinal), "JsonConverter");
            throw new NotSupportedException($"Under Native AOT, add a {converter} to the serializer's options.");
        }

        Type converterType = parts.Length == 1
            ? typeof(ListSetJsonConverter<>).MakeGenericType(parts)
            : typeof(PartialFunctionJsonConverter<,>).MakeGenericType(parts);
        return (JsonConverter)Activator.CreateInstance(converterType)!;
    }
}
