namespace ListSets;

/// <summary>The default order of a type, as its <see cref="ListSets.Shape"/> defines it, in the fastest form.</summary>
/// <remarks>Each member is worked out on first use, so a set with a comparer never inspects its type.</remarks>
internal static class DefaultOrder<T>
{
    private static Shape? _shape;
    private static Comparison<T>? _compare;
    private static IComparer<T>? _comparer;
    private static Func<T, int>? _hash;

    public static Shape Shape => _shape ??= Shape.Of(typeof(T));

    public static Comparison<T> Compare => _compare ??= CreateComparison();

    public static IComparer<T> Comparer => _comparer ?? Once.Publish(ref _comparer, CreateComparer());

    /// <summary>A hash on which values that compare as equal agree.</summary>
    public static Func<T, int> Hash => _hash ?? Once.Publish(ref _hash, CreateHash());

    /// <summary>Whether generated code stands in for the shape, whose reflection is a third of a first use.</summary>
    public static bool IsFlatRecord =>
        !typeof(T).IsValueType && typeof(T) != typeof(string) && GeneratedTypes.IsFlatRecord(typeof(T));

    /// <summary>Whether the comparer is this order, under any of its names.</summary>
    public static bool Is(IComparer<T> comparer)
    {
        if (ReferenceEquals(comparer, _comparer))
            return true;
        bool isDotNets = comparer.Equals(StringComparer.Ordinal) || comparer.Equals(Comparer<T>.Default);
        return isDotNets && comparer.Equals(Comparer);
    }

    private static Comparison<T> CreateComparison()
    {
        if (IsFlatRecord)
            return (Comparison<T>)GeneratedTypes.Find(typeof(T), typeof(Comparison<T>))!;
        if (Shape.IsNatural)
            return Comparer<T>.Default.Compare;
        if (Shape is TextShape)
            return (Comparison<T>)(object)new Comparison<string>(string.CompareOrdinal);
        return Shape.FindRefused() is RefusedShape refused ? Refusal(refused) : TypedCode.Order<T>(Shape);
    }

    private static Comparison<T> Refusal(RefusedShape refused) => (_, _) => throw refused.Explain(typeof(T));

    private static IComparer<T> CreateComparer()
    {
        if (typeof(T) == typeof(string))
            return (IComparer<T>)StringComparer.Ordinal;
        return !IsFlatRecord && Shape.IsNatural ? Comparer<T>.Default : Comparer<T>.Create(Compare);
    }

    private static Func<T, int> CreateHash()
    {
        if (IsFlatRecord)
            return (Func<T, int>)GeneratedTypes.Find(typeof(T), typeof(Func<T, int>))!;
        if (Shape is TextShape)
            return (Func<T, int>)(object)new Func<string, int>(static text => TextHash.Of(text));
        return Shape.OwnHashAgrees ? static value => value?.GetHashCode() ?? 0 : TypedCode.Hash<T>(Shape);
    }
}
