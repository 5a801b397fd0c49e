using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace ListSets;

internal static class Fields
{
    /// <summary>Every instance field, in declaration order, a base class's first.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A field that equality reads is not trimmed.")]
    public static FieldInfo[] Of(Type type)
    {
        const BindingFlags Declared =
            BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

        FieldInfo[] own = type.GetFields(Declared);

        // Native AOT has no tokens, and lists fields as they were declared. The JIT lists those asked for first.
        for (int i = 1; i < own.Length && Platform.HasMetadata; i++)
        {
            for (int j = i; j > 0 && own[j - 1].MetadataToken > own[j].MetadataToken; j--)
                (own[j - 1], own[j]) = (own[j], own[j - 1]);
        }
        bool hasBase = type.IsClass && type.BaseType is not null && type.BaseType != typeof(object);
        return hasBase ? Arrays.Concat<FieldInfo>(Of(type.BaseType!), own) : own;
    }

    /// <summary>The name for messages. The field behind a property is called &lt;Name&gt;k__BackingField.</summary>
    public static string NameOf(FieldInfo field) =>
        $"{Types.NameOf(field.DeclaringType!)}.{field.Name.TrimStart('<').Split('>')[0]}";
}
