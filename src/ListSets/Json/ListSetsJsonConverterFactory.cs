using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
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
        return Serves(typeToConvert);
    }

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options)
    {
        if (!CanConvert(typeToConvert))
            throw new ArgumentException("The type must be a ListSet or a PartialFunction.", nameof(typeToConvert));
        if (TryCreate(typeToConvert) is JsonConverter converter)
            return converter;

        string name = Types.NameOf(typeToConvert);
        name = name.Insert(name.IndexOf('<', StringComparison.Ordinal), "JsonConverter");
        throw new NotSupportedException(
            $"The ListSets source generator did not see this type. Add a {name} to the serializer's options.");
    }

    internal static bool Serves(Type type) =>
        Types.Is(type, typeof(ListSet<>)) || Types.Is(type, typeof(PartialFunction<,>));

    /// <summary>A new converter for a set or map; under Native AOT, only if generated code has one.</summary>
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Only where there is a JIT.")]
    internal static JsonConverter? TryCreate(Type type)
    {
        if (!Platform.HasMetadata)
            return GeneratedCode.For(type) as JsonConverter;

        Type[] parts = type.GetGenericArguments();
        Type converterType = parts.Length == 1
            ? typeof(ListSetJsonConverter<>).MakeGenericType(parts)
            : typeof(PartialFunctionJsonConverter<,>).MakeGenericType(parts);
        return (JsonConverter)Activator.CreateInstance(converterType)!;
    }
}
