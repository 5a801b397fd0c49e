using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace ListSets;

/// <summary>A converter of ours, which knows its type arguments where the resolver does not.</summary>
internal interface ICollectionConverter
{
    /// <summary>Metadata that shows the converter's type to the serializer as an immutable collection.</summary>
    JsonTypeInfo Describe(JsonSerializerOptions options);
}
