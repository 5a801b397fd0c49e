using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace ListSets;

/// <summary>Fits sets and partial functions into System.Text.Json.</summary>
public static class ListSetsJsonExtensions
{
    /// <summary>
    /// Makes the serializer treat sets and partial functions as it does its own immutable collections: in reference
    /// and number handling, read-only properties, schemas and streaming. A registered converter still wins.
    /// </summary>
    /// <remarks>Call it after adding any resolver or context.</remarks>
    /// <returns>The same options.</returns>
    /// <exception cref="InvalidOperationException">The options are read-only, as they are once used.</exception>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Only where reflection is the default.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Only where reflection is the default.")]
    public static JsonSerializerOptions AddListSets(this JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);

        // The serializer falls back on reflection only while it has no resolver at all.
        if (options.TypeInfoResolver is null && JsonSerializer.IsReflectionEnabledByDefault)
            options.TypeInfoResolver = new DefaultJsonTypeInfoResolver();

        options.TypeInfoResolverChain.Remove(CollectionResolver.Instance);
        options.TypeInfoResolverChain.Insert(0, CollectionResolver.Instance);
        return options;
    }
}
