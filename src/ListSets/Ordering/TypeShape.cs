using System.Diagnostics.CodeAnalysis;
using static ListSets.Types;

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

    // These say nothing of the order; only each value's own type does.
    private static bool IsOrderedByValue(Type type) => type == typeof(object) || type == typeof(IComparable);
}
