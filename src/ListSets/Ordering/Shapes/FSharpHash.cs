using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// Hashes a value whose comparison the F# compiler wrote. That comparison reads every field, each as an object, so the
/// fields' own hashes under our rules agree with it. The value's <c>GetHashCode</c> need not: a field may have a
/// hand-written order.
/// </summary>
internal static class FSharpHash
{
    // F# compares long chains and shared trees with ease, so a hash reads only this many of a value's parts.
    private const int MaxParts = 256;

    // Null for a type that is not ours to take apart.
    private static readonly ConditionalWeakTable<Type, FieldInfo[]?> KnownFields = new();

    public static bool Suits(Type type) => KnownFields.GetValue(type, FindFields) is not null;

    public static int Of(object value, HashState start)
    {
        List<object?> parts = [value];
        int hash = 0;
        for (int i = 0; i < parts.Count; i++)
            hash = Hashing.Mix(hash, parts[i] is object part ? HashOrOpen(part, parts, start) : 0);
        return hash;
    }

    /// <summary>Hashes a part that is not F#'s, or queues what is inside one that is.</summary>
    private static int HashOrOpen(object part, List<object?> parts, HashState start)
    {
        Type type = part.GetType();
        if (KnownFields.GetValue(type, FindFields) is not FieldInfo[] fields)
            return Order<object>.Default.Hash(start, part).Value;

        IEnumerable<object?> inside = IsCollection(type)
            ? ((IEnumerable)part).Cast<object?>()
            : fields.Select(field => field.GetValue(part));
        parts.AddRange(inside.Take(MaxParts - parts.Count));
        return type.GetHashCode();
    }

    private static FieldInfo[]? FindFields(Type type)
    {
        if (IsCollection(type))
            return [];
        return HasGeneratedComparison(type) ? Fields.Of(type) : null;
    }

    // Equal sets and maps can be trees of different shapes, so these are read as sequences.
    private static bool IsCollection(Type type) =>
        type is { Namespace: "Microsoft.FSharp.Collections", Name: "FSharpList`1" or "FSharpSet`1" or "FSharpMap`2" };

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Without the method, the hash is only weaker.")]
    private static bool HasGeneratedComparison(Type type)
    {
        if (!typeof(IStructuralComparable).IsAssignableFrom(type))
            return false;

        MethodInfo? compareTo = type.GetMethod(nameof(IComparable.CompareTo), [typeof(object), typeof(IComparer)]);
        return Attributes.IsGenerated(compareTo) && compareTo!.DeclaringType!.CustomAttributes.Any(
            attribute => attribute.AttributeType.FullName == "Microsoft.FSharp.Core.CompilationMappingAttribute");
    }
}
