using System.Diagnostics.CodeAnalysis;

namespace ListSets;

/// <summary>
/// A type marked <see cref="OrderByHashAttribute"/>, or derived from one, in the marked type's order.
/// </summary>
internal abstract class MarkedShape(Type type, Type root) : Shape(type)
{
    /// <summary>The marked type.</summary>
    public readonly Type Root = root;

    protected abstract object Equality { get; }

    protected abstract object Places { get; }

    /// <summary>The most general of the type and its base classes that has the mark, or null.</summary>
    public static Type? RootOf(Type type)
    {
        Type? root = null;
        for (Type? level = type; level is { IsValueType: false } && level != typeof(object); level = level.BaseType)
            root = Attributes.Has(level, typeof(OrderByHashAttribute)) ? level : root;
        return root;
    }

    /// <summary>The marked interface of a type, or the first by name of several.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Without the interface, the type is refused.")]
    public static Type? InterfaceOf(Type type) => type.GetInterfaces()
        .Where(contract => Attributes.Has(contract, typeof(OrderByHashAttribute)))
        .OrderBy(contract => contract.FullName, StringComparer.Ordinal)
        .FirstOrDefault();

    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "All classes share one compiled body.")]
    public static Shape For(Type type, Type root) =>
        (Shape)Activator.CreateInstance(typeof(MarkedShape<>).MakeGenericType(root), type)!;

    /// <summary>
    /// The order as a comparer of the shape's type. A subclass has the marked type's equality and places.
    /// </summary>
    public HashOrder<T> OrderOf<T>() => typeof(T) == Root
        ? HashOrder<T>.For(EqualityComparer<T>.Default)
        : new((IEqualityComparer<T>)Equality, (IPlaces<T>)Places);
}

internal sealed class MarkedShape<TRoot>(Type type) : MarkedShape(type, typeof(TRoot))
    where TRoot : class
{
    private readonly HashOrder<TRoot> _order = HashOrder<TRoot>.For(EqualityComparer<TRoot>.Default);

    protected override object Equality => _order.Equality;

    protected override object Places => _order.Places;

    public override int CompareParts(object x, object y, int depth) => _order.Compare((TRoot)x, (TRoot)y);

    public override HashState HashParts(HashState state, object value) => state.Add(_order.GetHashCode((TRoot)value));
}
