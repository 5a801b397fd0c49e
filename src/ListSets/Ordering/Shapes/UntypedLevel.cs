using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>The level of all values with the non-generic <see cref="IComparable"/>, as one type sees it.</summary>
/// <remarks>
/// Values of unrelated types are ordered by the names of their types, unless the <c>CompareTo</c> of either takes the
/// other, as that of a unit of length may take another unit. Only asking them can tell.
/// </remarks>
internal sealed class UntypedLevel(Type type) : Shape(typeof(IComparable))
{
    // No CompareTo knows this, so it shows what one does with a type that it does not take.
    private static readonly object Stranger = new();

    // For each type, whether its CompareTo took each other type when first asked. A refusal is kept since an exception
    // costs a thousand comparisons. The opposite is kept so that one bad value cannot change an order that is in use.
    private static readonly ConditionalWeakTable<Type, ConditionalWeakTable<Type, StrongBox<bool>>> Takes = new();

    /// <summary>The type, or its most general base class that has the interface.</summary>
    public readonly Type Root = RootOf(type);

    public override bool IsNatural => true;

    public override int CompareParts(object x, object y, int depth)
    {
        if (x.GetType() == y.GetType() || Root.IsInstanceOfType(y))
            return ((IComparable)x).CompareTo(y);

        int? forward = Ask((IComparable)x, y), backward = Ask((IComparable)y, x);
        bool bothRefuseOrContradict = forward == backward && forward != 0;
        return bothRefuseOrContradict
            ? TypeShape.CompareNames(Root, RootOf(y.GetType()))
            : (forward ?? 0) - (backward ?? 0);
    }

    public override HashState HashParts(HashState state, object value) => state;

    private static Type RootOf(Type type)
    {
        while (!type.IsEnum && typeof(IComparable).IsAssignableFrom(type.BaseType))
            type = type.BaseType!;
        return type;
    }

    /// <summary>The sign that a value's <c>CompareTo</c> gives for one of another type, or null if it refuses.</summary>
    private static int? Ask(IComparable value, object other)
    {
        // A built-in type refuses any other.
        if (value is string || OwnHash.IsBuiltIn(value.GetType()))
            return null;

        ConditionalWeakTable<Type, StrongBox<bool>> takes = Takes.GetValue(value.GetType(), static _ => new());
        bool isKnown = takes.TryGetValue(other.GetType(), out StrongBox<bool>? isTaken);
        if (isTaken is { Value: false })
            return null;

        try
        {
            int sign = Math.Sign(value.CompareTo(other));
            if (!isKnown)
                _ = takes.GetValue(other.GetType(), static _ => new(true));

            bool equalsAnything = sign == 0 && other != Stranger && Ask(value, Stranger) == 0;
            return equalsAnything ? null : sign;
        }
        catch (Exception failure) when (!isKnown && IsRefusal(value, failure))
        {
            _ = takes.GetValue(other.GetType(), static _ => new(false));
            return null;
        }
    }

    // Any other exception is a fault of these two values, and the caller must see it.
    private static bool IsRefusal(IComparable value, Exception failure) =>
        FailureOf(value, Stranger) == failure.GetType() && FailureOf(value, value) is null;

    private static Type? FailureOf(IComparable value, object other)
    {
        try
        {
            _ = value.CompareTo(other);
            return null;
        }
        catch (Exception failure)
        {
            return failure.GetType();
        }
    }
}
