using System.Numerics;

namespace ListSets;

/// <summary>Marks a type of ours whose values hash alike whenever they compare as equal.</summary>
internal interface IHashAgreesWithOrder;

/// <summary>
/// Decides whether a type with its own <c>CompareTo</c> adds its <c>GetHashCode</c> to the hash of a set. Nothing in
/// .NET ties the two together: a record hashes every field, and may be ordered by one.
/// </summary>
internal static class OwnHash
{
    private static readonly HashSet<Type> BuiltInTypes =
    [
        typeof(Enum), typeof(decimal), typeof(BigInteger), typeof(Guid), typeof(Version),
        typeof(DateTime), typeof(DateTimeOffset), typeof(TimeSpan),
#if NET
        typeof(DateOnly), typeof(TimeOnly), typeof(Half), typeof(Int128), typeof(UInt128), typeof(System.Text.Rune),
#endif
    ];

    /// <summary>Whether the type is a number, date or the like, or one of our sets.</summary>
    public static bool IsBuiltIn(Type type) =>
        type.IsPrimitive || type.IsEnum || BuiltInTypes.Contains(type)
        || typeof(IHashAgreesWithOrder).IsAssignableFrom(type);

    public static bool AgreesWithOrder(Type type) => IsBuiltIn(type);

    /// <summary>Whether the hash still agrees for a value of a subclass of a type for which it does.</summary>
    public static bool AgreesInSubclass(object value) => AgreesWithOrder(value.GetType());
}
