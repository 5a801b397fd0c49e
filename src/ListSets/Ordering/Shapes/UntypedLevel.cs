namespace ListSets;

/// <summary>The level of all values with the non-generic <see cref="IComparable"/>, as one type sees it.</summary>
/// <remarks>
/// Values of unrelated types are ordered by the names of their types, unless each type's <c>CompareTo</c> takes the
/// other and the two agree, as those of two units of length may. Only asking them can tell.
/// </remarks>
internal sealed class UntypedLevel(Type type) : Shape(typeof(IComparable))
{
    /// <summary>The type, or its most general base class that has the interface.</summary>
    public readonly Type Root = RootOf(type);

    // The types for which this one's CompareTo has thrown, since an exception costs a thousand comparisons.
    // Threads that race may lose one, which is then learnt again.
    private Type[] _refused = [];

    public override bool IsNatural => true;

    public override int CompareParts(object x, object y, int depth)
    {
        if (x.GetType() == y.GetType() || Root.IsInstanceOfType(y))
            return ((IComparable)x).CompareTo(y);

        // A built-in type's CompareTo refuses any other type.
        bool mayAgree = !IsBuiltIn(x) && !IsBuiltIn(y) && Array.IndexOf(_refused, y.GetType()) < 0;
        return (mayAgree ? AgreedSign(x, y) : null) ?? TypeShape.CompareNames(Root, RootOf(y.GetType()));
    }

    public override HashState HashParts(HashState state, object value) => state;

    private static Type RootOf(Type type)
    {
        while (!type.IsEnum && typeof(IComparable).IsAssignableFrom(type.BaseType))
            type = type.BaseType!;
        return type;
    }

    private static bool IsBuiltIn(object value) => value is string || OwnHash.IsBuiltIn(value.GetType());

    private static bool RefusesAType(Exception failure) =>
        failure is ArgumentException or InvalidCastException or NullReferenceException or NotSupportedException
        || failure.GetType() == typeof(InvalidOperationException);

    private int? AgreedSign(object x, object y)
    {
        try
        {
            int sign = Math.Sign(((IComparable)x).CompareTo(y));
            return sign == -Math.Sign(((IComparable)y).CompareTo(x)) ? sign : null;
        }
        catch (Exception failure) when (RefusesAType(failure))
        {
            if (Platform.Outlives(y.GetType(), x.GetType()))
                _refused = [.. _refused, y.GetType()];
            return null;
        }
    }
}
