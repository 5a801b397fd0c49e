namespace ListSets;

/// <summary>
/// A declared type that says nothing of the order, such as <see cref="object"/>: each value's type does.
/// </summary>
internal sealed class RunTimeShape : Shape
{
    /// <summary>The shape of values of exactly the declared type, if that is a record.</summary>
    public readonly RecordShape? Record;

    public RunTimeShape(Type type)
        : base(type)
    {
        Exact = Records.ShapeOrRefusal(type);
        Record = Exact as RecordShape;
        SkipsShared = Record is not null;
    }

    /// <summary>The shape of values of exactly the declared type.</summary>
    public Shape Exact { get; }

    public override Shape WithoutSubclasses => Record ?? (Shape)this;

    /// <summary>Whether a subclass may bring an order. None is expected of a class of .NET's, such as a list.</summary>
    public static bool Suits(Type type) =>
        type == typeof(object) || type.IsAbstract || (type.IsClass && !type.IsSealed && !Types.IsDotNets(type));

    protected override int CompareValues(object x, object y, int depth)
    {
        if (x is string left && y is string right)
            return string.CompareOrdinal(left, right);

        bool xIsDefault = Types.NullIfDefaultArray(x) is null, yIsDefault = Types.NullIfDefaultArray(y) is null;
        if (xIsDefault || yIsDefault)
            return NullsFirst(xIsDefault, yIsDefault);

        RunTimeOrder first = OrderOf(x);
        return first.Compare(x, x.GetType() == y.GetType() ? first : OrderOf(y), y, depth);
    }

    protected override long HashValue(long state, object value) => Types.NullIfDefaultArray(value) is null
        ? Hash(state, null)
        : RunTimeOrder.Of(value.GetType()).Hash(state, value);

    private RunTimeOrder OrderOf(object value)
    {
        var order = RunTimeOrder.Of(value.GetType());
        return order.Refusal is null ? order : throw order.Refusal.OfValue(value.GetType(), Type);
    }
}
