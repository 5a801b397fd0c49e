using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ListSets;

internal static class Fields
{
    /// <summary>Every instance field, in declaration order, a base class's first.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A field that equality reads is not trimmed.")]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The same holds in a base class.")]
    public static FieldInfo[] Of(Type type)
    {
        const BindingFlags Declared =
            BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

        List<FieldInfo> fields = [];
        for (Type? level = type; level is not null; level = level.BaseType)
            fields.InsertRange(0, level.GetFields(Declared).OrderBy(PlaceOf));
        return [.. fields];
    }

    /// <summary>The name for messages. The field behind a property is called &lt;Name&gt;k__BackingField.</summary>
    public static string NameOf(FieldInfo field) =>
        $"{Types.NameOf(field.DeclaringType!)}.{field.Name.TrimStart('<').Split('>')[0]}";

    // Native AOT has no tokens. There only a KeyValuePair is read, whose key precedes its value.
    private static int PlaceOf(FieldInfo field) =>
        RuntimeFeature.IsDynamicCodeSupported ? field.MetadataToken : string.CompareOrdinal(field.Name, "key");
}
