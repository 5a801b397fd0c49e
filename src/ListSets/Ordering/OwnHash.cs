using System.Collections.Concurrent;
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

    private static readonly ConcurrentDictionary<(Type Base, Type Subclass), bool> SubclassAnswers = new();

    /// <summary>Whether the type is a number, date or the like, or one of our sets.</summary>
    public static bool IsBuiltIn(Type type) =>
        type.IsPrimitive || type.IsEnum || BuiltInTypes.Contains(type)
        || typeof(IHashAgreesWithOrder).IsAssignableFrom(type);

    public static bool AgreesWithOrder(Type type) =>
        IsBuiltIn(type) || type.IsDefined(typeof(OrderMatchesEqualsAttribute), inherit: false);

    /// <summary>
    /// Whether a base class's promise covers a value: its class repeats it, or keeps the base's hash.
    /// </summary>
    public static bool AgreesInSubclass(Type baseClass, object value)
    {
        if (!SubclassAnswers.TryGetValue((baseClass, value.GetType()), out bool agrees))
        {
            agrees = AgreesWithOrder(value.GetType()) || AuthorOfHash(value).IsAssignableFrom(baseClass);
            SubclassAnswers[(baseClass, value.GetType())] = agrees;
        }
        return agrees;
    }

    // A delegate finds the override under Native AOT too, where a look-up by name may not.
    private static Type AuthorOfHash(object value) => new Func<int>(value.GetHashCode).Method.DeclaringType!;
}
