namespace ListSets;

/// <summary>The default order of a type, as its <see cref="ListSets.Shape"/> defines it, in the fastest form.</summary>
/// <remarks>Each member is worked out on first use, so a set with a comparer never inspects its type.</remarks>
internal static class DefaultOrder<T>
{
    private static Shape? _shape;
    private static IComparer<T>? _comparer;

    public static Shape Shape => _shape ??= Shape.Of(typeof(T));

    /// <summary>The order of values inside others, at a depth.</summary>
    public static Func<T, T, int, int> Inner => field ??= Shape.OrderOf<T>();

    public static Func<long, T, long> InnerHash => field ??= Shape.HashOf<T>();

    /// <summary>The order of elements, at a depth of 0. A refusal names their type.</summary>
    public static Func<T, T, int, int> Compare => field ??= CreateComparison();

    /// <summary>A hash on which elements that compare as equal agree.</summary>
    public static Func<long, T, long> Hash =>
        field ??= Direct is { IsFixed: true } record ? Boxing.Hash<T>(record.HashExact) : InnerHash;

    public static IComparer<T> Comparer => _comparer ?? Once.Publish(ref _comparer, CreateComparer());

    // Typed code hands null and subclasses back to the shape, so an element that has an order can skip that call.
    private static RecordShape? Direct =>
        !typeof(T).IsValueType
        && Shape.WithoutSubclasses is RecordShape { HasTypedCode: true } record
        && record.FindRefusal() is null
            ? record
            : null;

    /// <summary>Whether the comparer is this order, under any of its names.</summary>
    public static bool Is(IComparer<T> comparer)
    {
        if (ReferenceEquals(comparer, _comparer))
            return true;
        bool isDotNets = comparer.Equals(StringComparer.Ordinal) || comparer.Equals(Comparer<T>.Default);
        return isDotNets && comparer.Equals(Comparer);
    }

    private static Func<T, T, int, int> CreateComparison()
    {
        if (Shape.FindRefusal() is Refusal refusal)
            return Refusal.Always<T>(refusal);

        Func<T, T, int, int> compare = Direct is RecordShape record ? Boxing.Order<T>(record.CompareExact) : Inner;
        return Shape.MayHoldAnyType ? Refusal.NamingTheElement(compare) : compare;
    }

    private static IComparer<T> CreateComparer()
    {
        if (typeof(T) == typeof(string))
            return (IComparer<T>)StringComparer.Ordinal;
        return Shape.IsNatural ? Comparer<T>.Default : new ShapeComparer(Compare);
    }

    private sealed class ShapeComparer(Func<T, T, int, int> compare) : Comparer<T>
    {
        public override int Compare(T? x, T? y) => compare(x!, y!, 0);
    }
}
