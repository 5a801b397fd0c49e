using System.Numerics;

namespace ListSets;

/// <summary>A type of ours whose values hash alike whenever they compare as equal.</summary>
internal interface IHashAgreesWithOrder
{
    HashState AddTo(HashState state);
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
        || (Types.IsFrameworkType(type) && IsDotNetScalar(type));

    public static bool AgreesWithOrder(Type type) =>
        IsBuiltIn(type) || Attributes.Has(type, typeof(OrderMatchesEqualsAttribute));

    /// <summary>Whether a base class's promise covers a value: its class repeats it, or keeps the hash.</summary>
    public static bool AgreesInSubclass(Type baseClass, object value) =>
        AgreesWithOrder(value.GetType()) || AuthorOfHash(value).IsAssignableFrom(baseClass);

    // By name, since the netstandard2.0 build also runs where there are types that it cannot name.
    private static bool IsDotNetScalar(Type type) => type.Assembly == typeof(object).Assembly
        ? type.FullName is "System.Version" or "System.Guid" or "System.Text.Rune" or "System.Decimal" or "System.Half"
            or "System.Int128" or "System.UInt128" or "System.DateTime" or "System.DateTimeOffset" or "System.TimeSpan"
            or "System.DateOnly" or "System.TimeOnly"
        : type == typeof(BigInteger);

    // A delegate finds the override under Native AOT too, where a look-up by name may not.
    private static Type AuthorOfHash(object value) => new Func<int>(value.GetHashCode).Method.DeclaringType!;
}
