using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// What kind of type a declared type is. <see cref="Of"/> decides, and each kind is a subclass that holds its rule: the
/// step from a value to its parts. <see cref="Order{T}"/> takes that step once the value has passed its guards.
/// </summary>
internal abstract class Shape(Type type)
{
    // One shape a type, so that a recursive record is a cycle of shapes and not an endless tree.
    private static readonly ConditionalWeakTable<Type, Shape> Known = new();

    public readonly Type Type = type;

    /// <summary>The order of boxed values, which works everywhere.</summary>
    public Order<object?> Boxed => field ??= new(this);

    /// <summary>The shapes of the values that one of this shape holds.</summary>
    public virtual Shape[] Parts => [];

    /// <summary>The shape of values of exactly the declared type if that is an unsealed record, or else this.</summary>
    public virtual Shape WithoutSubclasses => this;

    /// <summary>Whether <see cref="Comparer{T}.Default"/> gives the same order.</summary>
    public virtual bool IsNatural => false;

    /// <summary>Whether comparisons are left to <see cref="Comparer{T}.Default"/>.</summary>
    /// <remarks>That of a tuple would read a large part even where both tuples hold the same object.</remarks>
    public virtual bool IsLeftToDotNet => IsNatural;

    /// <summary>Whether the type's own hash is quick, never changes, and is known to agree with the order.</summary>
    public virtual bool HasPlainHash => false;

    /// <summary>Whether some part is ordered by its run-time type, which may turn out to have no order.</summary>
    public bool MayHoldAnyType => Type.IsAbstract || ShapeSearch.Find(WithoutSubclasses, Sought.RunTime) is not null;

    public virtual PartsComparison<object> BoxedCompare => CompareParts;

    public virtual Hasher<object> BoxedHash => HashParts;

    /// <summary>The steps for a struct, if they can be taken without a box.</summary>
    protected virtual Delegate? TypedCompare => null;

    protected virtual Delegate? TypedHash => null;

    public static Shape Of(Type type) => Known.GetValue(type, Decide);

    public static int NullsFirst(bool xIsNull, bool yIsNull) => (xIsNull ? 0 : 1) - (yIsNull ? 0 : 1);

    /// <summary>The quickest form of the step, for values of the shape's type or for objects.</summary>
    public PartsComparison<T> CompareStep<T>()
    {
        if (typeof(T) == Type && IsLeftToDotNet)
            return static (x, y, _) => Comparer<T>.Default.Compare(x, y);
        return (typeof(T).IsValueType ? TypedCompare : BoxedCompare) as PartsComparison<T> ?? Boxing<T>(BoxedCompare);
    }

    /// <inheritdoc cref="CompareStep"/>
    public Hasher<T> HashStep<T>()
    {
        if (typeof(T) == Type && (HasPlainHash || this is NullableShape { Parts: [{ HasPlainHash: true }] }))
            return static (state, value) => value is null ? state.AddNull() : state.Add(ScalarHash.Of(value));
        Delegate? step = typeof(T).IsValueType ? TypedHash ?? (this as ComparableShape)?.UnboxedHash<T>() : BoxedHash;
        return step as Hasher<T> ?? Boxing<T>(BoxedHash);
    }

    /// <summary>Why no value of this shape has an order, or null if some may.</summary>
    public Refusal? FindRefusal() => ShapeSearch.Find(this, Sought.Refused) is ShapeSearch.Match found
        ? new((RefusedShape)found.Shape, found.Field)
        : null;

    public virtual int CompareWithNull(object? x, object? y) => NullsFirst(x is null, y is null);

    /// <summary>Throws if the value is of a type that has no order here. It takes O(1).</summary>
    public virtual void RequireOrderOfItsType(object value)
    {
    }

    public abstract int CompareParts(object x, object y, int depth);

    public abstract HashState HashParts(HashState state, object value);

    private static Shape Decide(Type type)
    {
        if (type == typeof(string))
            return new TextShape();
        if (MarkedShape.RootOf(type) is Type marked)
            return MarkedShape.For(type, marked);
        if ((type.IsArray || type.IsGenericType) && OfContainer(type) is Shape container)
            return container;
        if (ComparableShape.TryOf(type) is Shape comparable)
            return comparable;
        if (type == typeof(Type).GetType())
            return new TypeShape(type);
        if (type.IsValueType && ComponentShape.TryOf(type) is Shape components)
            return components;
        return RunTimeShape.Suits(type) ? new RunTimeShape(type) : Records.ShapeOrRefusal(type);
    }

    private static Shape? OfContainer(Type type)
    {
        if (Nullable.GetUnderlyingType(type) is Type underlying)
            return new NullableShape(type, Of(underlying));
        return Types.IsSequence(type) ? SequenceShape.For(type) : Types.IsTuple(type) ? new TupleShape(type) : null;
    }

    private static PartsComparison<T> Boxing<T>(PartsComparison<object> compare) =>
        (x, y, depth) => compare(x!, y!, depth);

    private static Hasher<T> Boxing<T>(Hasher<object> hash) => (state, value) => hash(state, value!);
}
