using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// Gives each value a 64-bit key that never falls as the value rises, and is the same for equal values. A sort then
/// needs to compare only the values whose keys tie.
/// </summary>
internal abstract class SortKey<T>
{
    private static StrongBox<SortKey<T>?>? _default;

    /// <summary>Whether values with equal keys are equal.</summary>
    public virtual bool IsExact => false;

    /// <summary>The key for an order, or null if it has none.</summary>
    public static SortKey<T>? For(IComparer<T> comparer)
    {
        if (comparer is IHasSortKey<T> own)
            return own.SortKey;
        if (DefaultOrder<T>.Is(comparer))
            return (_default ??= new(CreateDefault())).Value;
        return ReferenceEquals(comparer, StringComparer.OrdinalIgnoreCase) ? TextKey.IgnoringCase as SortKey<T> : null;
    }

    /// <summary>Writes the items' keys, unless they have none. Keys from two calls need not compare.</summary>
    public abstract bool TryFill(ReadOnlySpan<T> items, Span<ulong> keys);

    private static SortKey<T>? CreateDefault()
    {
        if (typeof(T) == typeof(string))
            return TextKey.Ordinal as SortKey<T>;
        if (typeof(T).IsValueType && ScalarKey<T>.Kind != ScalarKind.None)
            return new ScalarKey<T>();
        if (DefaultOrder<T>.Shape is IHasSortKey<T> own)
            return own.SortKey;
        if (Platform.CanMakeCode)
            return ShapeCompiler.CompileKey<T>(DefaultOrder<T>.Shape);

        // With no compiler at hand, one boxing of each tuple still spares many comparisons of its text.
        return DefaultOrder<T>.Shape is TupleShape { Parts: [TextShape, ..] } tuple && tuple.FindRefusal() is null
            ? new FieldsKey<T>(static item => TextKey.Pack((string?)(item as ITuple)?[0]), isExact: false)
            : null;
    }
}

/// <summary>An order that may have a sort key.</summary>
internal interface IHasSortKey<T>
{
    SortKey<T>? SortKey { get; }
}
