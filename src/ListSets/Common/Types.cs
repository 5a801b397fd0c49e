using System.Collections;
using System.Collections.ObjectModel;

namespace ListSets;

/// <summary>Recognises and names the built-in types that hold other values.</summary>
internal static class Types
{
    public static bool Is(Type type, Type definition) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == definition;

    public static bool IsFrameworkType(Type type) => type.Namespace is string name
        && (name == nameof(System) || name.StartsWith("System.", StringComparison.Ordinal));

    public static bool IsSequence(Type type) => IsArray(type) || IsImmutableArray(type) || IsList(type);

    public static bool IsArray(Type type) => type.IsArray && type.GetArrayRank() == 1;

    public static bool IsImmutableArray(Type type) => Is(type, typeof(ImmutableArray<>));

    public static bool IsTuple(Type type) =>
        type is { IsGenericType: true, Namespace: nameof(System) } && BareName(type) is "ValueTuple" or "Tuple";

    /// <summary>The value, or null for a default immutable array, which shows itself by a zero hash.</summary>
    public static object? NullIfDefaultArray(object? value) =>
        value is IList && IsImmutableArray(value.GetType()) && value.GetHashCode() == 0 ? null : value;

    /// <summary>The name as C# would write it, for messages.</summary>
    public static string NameOf(Type type)
    {
        if (IsArray(type))
            return NameOf(type.GetElementType()!) + "[]";
        if (!type.IsGenericType)
            return type.Name;
        return $"{BareName(type)}<{string.Join(", ", type.GetGenericArguments().Select(NameOf))}>";
    }

    /// <summary>The name with the types that it is nested in, for code that can be pasted.</summary>
    public static string NameInCode(Type type)
    {
        if (IsArray(type))
            return NameInCode(type.GetElementType()!) + "[]";

        string outer = type.DeclaringType is { IsGenericType: false } scope ? NameInCode(scope) + "." : "";
        string arguments = string.Join(", ", type.GenericTypeArguments.Select(NameInCode));
        return arguments is "" ? outer + type.Name : $"{outer}{BareName(type)}<{arguments}>";
    }

    // The last are what the compiler makes of [a, b] for a read-only interface.
    private static bool IsList(Type type) => type.IsGenericType
        && (Is(type, typeof(List<>)) || Is(type, typeof(ImmutableList<>)) || Is(type, typeof(ReadOnlyCollection<>))
            || type.Name.StartsWith("<>z__ReadOnly", StringComparison.Ordinal));

    private static string BareName(Type type) => type.Name.Split('`')[0];
}
