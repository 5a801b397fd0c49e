using System.Collections;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Marks a type whose values hash alike whenever they compare as equal.</summary>
internal interface IHashAgreesWithOrder;

/// <summary>
/// A hash that agrees with the default order. A user's type adds nothing to it, since nothing ties its
/// <c>GetHashCode</c> to its <c>CompareTo</c>: a record hashes every field and may be ordered by one.
/// </summary>
internal sealed class BoxedHash : IEqualityComparer
{
    public static readonly BoxedHash Instance = new();

    private static readonly HashSet<Type> AgreeingTypes =
    [
        typeof(string), typeof(decimal), typeof(BigInteger), typeof(Guid), typeof(Version),
        typeof(DateTime), typeof(DateTimeOffset), typeof(TimeSpan),
#if NET
        typeof(DateOnly), typeof(TimeOnly), typeof(Half), typeof(Int128), typeof(UInt128), typeof(System.Text.Rune),
#endif
    ];

    /// <summary>Whether the type's own <c>GetHashCode</c> is known to agree with the default order.</summary>
    public static bool OwnHashAgrees(Type type)
    {
        // .NET Framework hashes each NaN differently.
        if (type == typeof(double) || type == typeof(float) || Types.IsSequence(type))
            return false;
        if (type.IsPrimitive || type.IsEnum || AgreeingTypes.Contains(type) || typeof(IHashAgreesWithOrder).IsAssignableFrom(type))
            return true;
        return TypeShape.PartsOf(type) is { Length: > 0 } parts && parts.All(OwnHashAgrees);
    }

    public int GetHashCode(object? obj)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return Types.NullIfDefaultArray(obj) switch
        {
            null or double.NaN or float.NaN => 0,
            double number => number.GetHashCode(),
            float number => number.GetHashCode(),
            IList list when Types.IsSequence(list.GetType()) => list.Cast<object?>().Aggregate(1, (hash, item) => Hashing.Mix(hash, GetHashCode(item))),
            IStructuralEquatable tuple when Types.IsTuple(tuple.GetType()) => tuple.GetHashCode(this),
            object value => OwnHashAgrees(value.GetType()) ? value.GetHashCode() : 0,
        };
    }

    bool IEqualityComparer.Equals(object? x, object? y) => BoxedOrder.Instance.Compare(x, y) == 0;
}
