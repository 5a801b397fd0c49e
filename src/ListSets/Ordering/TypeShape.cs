using System.Diagnostics.CodeAnalysis;

namespace ListSets;

/// <summary>What the default order needs to know about a type.</summary>
internal static class TypeShape
{
    /// <summary>The types that a tuple, nullable or array is made of; none for any other type.</summary>
    public static Type[] PartsOf(Type type)
    {
        if (IsArray(type))
            return [type.GetElementType()!];
        return IsTuple(type) || IsImmutableArray(type) || Is(type, typeof(Nullable<>)) ? type.GetGenericArguments() : [];
    }

    public static bool IsSequence(Type type) => IsArray(type) || IsImmutableArray(type);

    public static bool IsArray(Type type) => type.IsArray && type.GetArrayRank() == 1;

    public static bool IsImmutableArray(Type type) => Is(type, typeof(ImmutableArray<>));

    public static bool IsTuple(Type type) =>
        type is { IsGenericType: true, Namespace: nameof(System) }
        && (type.Name.StartsWith("ValueTuple`", StringComparison.Ordinal) || type.Name.StartsWith("Tuple`", StringComparison.Ordinal));

    /// <summary>Whether the default order departs from <see cref="Comparer{T}.Default"/> anywhere inside the type.</summary>
    public static bool NeedsOwnOrder(Type type) =>
        type == typeof(string) || IsOrderedByValue(type) || IsSequence(type) || PartsOf(type).Any(NeedsOwnOrder);

    /// <summary>The type itself, or the part of it, that has no order.</summary>
    public static Type? FindUnordered(Type type)
    {
        Type[] parts = PartsOf(type);
        if (parts.Length > 0)
            return parts.Select(FindUnordered).FirstOrDefault(part => part is not null);
        bool ordered = IsOrderedByValue(type) || typeof(IComparable).IsAssignableFrom(type) || FindGenericComparable(type) is not null;
        return ordered ? null : type;
    }

    /// <summary>The <see cref="IComparable{T}"/> by which values of the type compare with each other.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "BoxedOrder reflects on IComparable<>, which keeps its implementations.")]
    public static Type? FindGenericComparable(Type type) =>
        type.GetInterfaces().FirstOrDefault(contract => Is(contract, typeof(IComparable<>)) && contract.GetGenericArguments()[0].IsAssignableFrom(type));

    /// <summary>The name as C# would write it, for messages.</summary>
    public static string NameOf(Type type)
    {
        if (IsArray(type))
            return NameOf(type.GetElementType()!) + "[]";
        return type.IsGenericType ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(NameOf))}>" : type.Name;
    }

    // These say nothing of the order; only each value's own type does.
    private static bool IsOrderedByValue(Type type) => type == typeof(object) || type == typeof(IComparable);

    public static bool Is(Type type, Type definition) => type.IsGenericType && type.GetGenericTypeDefinition() == definition;
}
