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

    // By kind, since the library also runs where there are numbers that it cannot name. The generic structs with an
    // order are tuples, whose hashes are no better than their items'.
    private static bool IsDotNetScalar(Type type)
    {
        bool isComparableStruct = type is { IsValueType: true, IsGenericType: false }
            && typeof(IComparable).IsAssignableFrom(type);
        return type == typeof(Version)
            || (isComparableStruct && (type.Assembly == typeof(object).Assembly || IsFromNumerics(type)));
    }

    // A method of its own, so that no other type loads that assembly.
    private static bool IsFromNumerics(Type type) => type.Assembly == typeof(BigInteger).Assembly;

    // A delegate finds the override under Native AOT too, where a look-up by name may not.
    private static Type AuthorOfHash(object value) => new Func<int>(value.GetHashCode).Method.DeclaringType!;
}
