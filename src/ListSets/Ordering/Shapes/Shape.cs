using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// The one definition of a declared type's default order, and of a hash that agrees with it. <see cref="Of"/> decides
/// what kind a type is, and each kind is a subclass. A shape applies itself to boxed values, which works everywhere.
/// </summary>
internal abstract class Shape(Type type)
{
    /// <summary>From this depth on, each level checks the stack. Those above it fit in the check's margin.</summary>
    public const int CheckedDepth = 24;

    // One shape a type, so that a recursive record is a cycle of shapes and not an endless tree.
    private static readonly ConditionalWeakTable<Type, Shape> Known = new();

    public readonly Type Type = type;

    /// <summary>The shapes of the values that one of this shape holds.</summary>
    public virtual Shape[] Parts => [];

    /// <summary>The shape of values of exactly the declared type if that is an unsealed record, or else this.</summary>
    public virtual Shape WithoutSubclasses => this;

    /// <summary>Whether <see cref="Comparer{T}.Default"/> gives the same order.</summary>
    public virtual bool IsNatural => false;

    /// <summary>Whether the type's own hash is quick, never changes, and is known to agree with the order.</summary>
    public virtual bool HasPlainHash => false;

    /// <summary>Whether some part is ordered by its run-time type, which may turn out to have no order.</summary>
    public bool MayHoldAnyType =>
        Type.IsAbstract || ShapeSearch.Find(WithoutSubclasses, ShapeSearch.IsRunTime) is not null;

    /// <summary>Whether a part that two values share is equal unread, as the tail of a list is.</summary>
    protected bool SkipsShared { get; init; }

    protected virtual Delegate? TypedOrder => null;

    protected virtual Delegate? TypedHash => null;

    public static Shape Of(Type type) => Known.GetValue(type, Decide);

    public static int NullsFirst(bool xIsNull, bool yIsNull) => (xIsNull ? 0 : 1) - (yIsNull ? 0 : 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Compare(object? x, object? y, int depth)
    {
        if (x is null || y is null)
            return CompareWithNull(x, y);

        // An element is compared with itself to learn whether it has an order.
        if (x == y && SkipsShared && depth > 0)
            return 0;
        CheckStack(depth);
        return CompareValues(x, y, depth);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Hash(long state, object? value)
    {
        if (value is null || HashState.IsSpent(state))
            return HashState.Add(state, 0);
        CheckStack(HashState.PartsRead(state));
        return HashValue(state, value);
    }

    /// <summary>The order, with no boxing if that can be had. <typeparamref name="T"/> is the shape's type.</summary>
    public Func<T, T, int, int> OrderOf<T>() =>
        IsNatural ? CompareNaturally : TypedOrder as Func<T, T, int, int> ?? Boxing.Order<T>(Compare);

    /// <summary>The hash, with no boxing if that can be had. <typeparamref name="T"/> is the shape's type.</summary>
    public Func<long, T, long> HashOf<T>() => HasPlainHash
        ? static (state, value) => HashState.Add(state, ScalarHash.Of(value))
        : (TypedHash ?? (this as ComparableShape)?.UnboxedHash<T>()) as Func<long, T, long> ?? Boxing.Hash<T>(Hash);

    /// <summary>Why no value of this shape has an order, or null if some may.</summary>
    public Refusal? FindRefusal() => ShapeSearch.Find(this, ShapeSearch.IsRefused) is ShapeSearch.Match found
        ? new((RefusedShape)found.Shape, found.Field)
        : null;

    protected virtual int CompareWithNull(object? x, object? y) => NullsFirst(x is null, y is null);

    protected abstract int CompareValues(object x, object y, int depth);

    protected abstract long HashValue(long state, object value);

    private static Shape Decide(Type type)
    {
        if (type == typeof(string))
            return new TextShape();
        if (Types.IsSequence(type))
            return SequenceShape.For(type);
        if (Nullable.GetUnderlyingType(type) is Type underlying)
            return new NullableShape(type, Of(underlying));
        if (Types.IsTuple(type))
            return new TupleShape(type);
        if (ComparableShape.TryOf(type) is Shape comparable)
            return comparable;
        if (type == typeof(Type).GetType())
            return new TypeShape(type);
        if (type.IsValueType && ComponentShape.TryOf(type) is Shape components)
            return components;
        return RunTimeShape.Suits(type) ? new RunTimeShape(type) : Records.ShapeOrRefusal(type);
    }

    private static void CheckStack(int depth)
    {
        if (depth >= CheckedDepth)
            RuntimeHelpers.EnsureSufficientExecutionStack();
    }

    // A user's CompareTo may call back with no depth.
    private static int CompareNaturally<T>(T x, T y, int depth)
    {
        Guard.StackFor<T>();
        return Comparer<T>.Default.Compare(x, y);
    }
}
