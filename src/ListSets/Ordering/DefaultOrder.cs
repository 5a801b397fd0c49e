using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary><see cref="Comparer{T}.Default"/>, but with ordinal strings and arrays by content, at any depth.</summary>
internal static class DefaultOrder<T>
{
    public static readonly IComparer<T> Comparer = Create();

    /// <summary>Whether the order is exactly <see cref="Comparer{T}.Default"/>, whose calls the JIT can inline.</summary>
    public static bool IsNatural => ReferenceEquals(Comparer, Comparer<T>.Default);

    private static IComparer<T> Create()
    {
        if (typeof(T) == typeof(string))
            return (IComparer<T>)StringComparer.Ordinal;
        if (TypeShape.FindUnordered(typeof(T)) is Type unordered)
            return new MissingOrder<T>(unordered);
        if (!TypeShape.NeedsOwnOrder(typeof(T)))
            return Comparer<T>.Default;
        return CreateTyped() ?? Comparer<T>.Create((x, y) => BoxedOrder.Instance.Compare(x, y));
    }

    // The common shapes get an order that does not box, wherever the runtime can instantiate one.
    private static IComparer<T>? CreateTyped()
    {
        if (!RuntimeFeature.IsDynamicCodeSupported)
            return null;

        Type type = typeof(T);
        Type[] parts = TypeShape.PartsOf(type);
        Type? order = parts.Length switch
        {
            1 when Types.IsArray(type) => typeof(ArrayOrder<>).MakeGenericType(parts),
            1 when Types.IsImmutableArray(type) => typeof(ImmutableArrayOrder<>).MakeGenericType(parts),
            2 when type.IsValueType => typeof(TupleOrder<,>).MakeGenericType(parts),
            3 when type.IsValueType => typeof(TupleOrder<,,>).MakeGenericType(parts),
            4 when type.IsValueType => typeof(TupleOrder<,,,>).MakeGenericType(parts),
            _ => null,
        };
        return order is null ? null : (IComparer<T>?)Activator.CreateInstance(order);
    }
}
