using System.Reflection;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// The one definition of a declared type's default order, and of a hash that agrees with it. A shape applies itself to
/// boxed values, which needs no dynamic code; <see cref="ShapeCompiler"/> turns the same shape into typed code.
/// </summary>
internal abstract class Shape(Type type)
{
    public Type Type => type;

    /// <summary>The shapes of the values that one of this shape holds.</summary>
    public virtual Shape[] Parts => [];

    /// <summary>The shape of values of exactly the declared type if that is an unsealed record, or else this.</summary>
    public Shape WithoutSubclasses => (this as RunTimeShape)?.Record ?? this;

    /// <summary>Whether <see cref="Comparer{T}.Default"/> gives the same order.</summary>
    public virtual bool IsNatural => false;

    /// <summary>Whether the type's own <c>GetHashCode</c> is known to agree with the order.</summary>
    public virtual bool OwnHashAgrees => false;

    /// <param name="type">The declared type.</param>
    /// <param name="field">The field of a record that it stands in, for messages.</param>
    public static Shape Of(Type type, FieldInfo? field = null)
    {
        if (type == typeof(string))
            return new TextShape();
        if (Types.IsArray(type))
            return new SequenceShape(type, Of(type.GetElementType()!, field));
        if (Types.IsImmutableArray(type))
            return new SequenceShape(type, Of(type.GenericTypeArguments[0], field));
        if (Nullable.GetUnderlyingType(type) is Type underlying)
            return new NullableShape(type, Of(underlying, field));
        if (Types.IsTuple(type))
            return new TupleShape(type, Array.ConvertAll(type.GenericTypeArguments, item => Of(item, field)));
        if (ComparableShape.TryOf(type) is Shape comparable)
            return comparable;
        return RunTimeShape.Suits(type) ? new RunTimeShape(type, field) : Records.ShapeOrRefusal(type, field);
    }

    /// <summary>Null comes first.</summary>
    public int Compare(object? x, object? y)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        x = Types.NullIfDefaultArray(x);
        y = Types.NullIfDefaultArray(y);
        return x is null || y is null ? (x is not null).CompareTo(y is not null) : CompareValues(x, y);
    }

    public int Hash(object? value)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return Types.NullIfDefaultArray(value) is object present ? HashValue(present) : 0;
    }

    /// <summary>The part that leaves the whole without an order, if there is one.</summary>
    public RefusedShape? FindRefused() => (RefusedShape?)ShapeSearch.Find(this, static part => part is RefusedShape);

    /// <summary>Whether a record in this shape may turn out to hold a value with no order.</summary>
    public bool HasFieldThatVaries() =>
        ShapeSearch.Find(this, static part => part is RunTimeShape { VariesByValue: true }) is not null;

    protected abstract int CompareValues(object x, object y);

    protected abstract int HashValue(object value);
}
