using System.Numerics;

namespace ListSets;

/// <summary>A type of ours whose values hash alike whenever they compare as equal.</summary>
internal interface IHashAgreesWithOrder
{
    long AddTo(long hashState);
}

/// <summary>
/// Decides whether a type with its own <c>CompareTo</c> adds its <c>GetHashCode</c> to the hash of a set. Nothing in
/// .NET ties the two together: a record hashes every field, and may be ordered by one.
/// </summary>
internal static class OwnHash
{
    /// <summary>Whether the type is a number, date or the like, or one of our sets.</summary>
    public static bool IsBuiltIn(Type type) =>
        type.IsPrimitive || type.IsEnum || typeof(IHashAgreesWithOrder).IsAssignableFrom(type)
        || (Types.IsDotNets(type) && IsDotNetScalar(type));

    public static bool AgreesWithOrder(Type type) =>
        IsBuiltIn(type) || Attributes.Has(type, typeof(OrderMatchesEqualsAttribute));

    /// <summary>Whether a base class's promise covers a value: its class repeats it, or keeps the hash.</summary>
    public static bool AgreesInSubclass(Type baseClass, object value) =>
        AgreesWithOrder(value.GetType()) || AuthorOfHash(value).IsAssignableFrom(baseClass);

    // A method of its own, so that a program's own types do not load the assemblies of these.
    private static bool IsDotNetScalar(Type type) => type == typeof(Enum) || type == typeof(Version)
        || type == typeof(decimal) || type == typeof(BigInteger) || type == typeof(Guid)
#if NET
        || type == typeof(Half) || type == typeof(Int128) || type == typeof(UInt128)
        || type == typeof(DateOnly) || type == typeof(TimeOnly) || type == typeof(System.Text.Rune)
#endif
        || type == typeof(DateTime) || type == typeof(DateTimeOffset) || type == typeof(TimeSpan);

    // A delegate finds the override under Native AOT too, where a look-up by name may not.
    private static Type AuthorOfHash(object value) => new Func<int>(value.GetHashCode).Method.DeclaringType!;
}
