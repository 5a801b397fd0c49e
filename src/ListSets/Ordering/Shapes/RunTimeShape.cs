namespace ListSets;

/// <summary>
/// A declared type that says nothing of the order, such as <see cref="object"/>: each value's type does.
/// </summary>
internal sealed class RunTimeShape : Shape
{
    /// <summary>The shape of values of exactly the declared type, if that is a record.</summary>
    public readonly RecordShape? Record;

    // Threads that race may lose a case, which is then learnt again.
    private CaseTable? _cases;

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

    /// <summary>Whether a subclass may bring an order. None is expected of .NET's classes, such as streams.</summary>
    public static bool Suits(Type type) =>
        type == typeof(object) || type.IsAbstract || (type.IsClass && !type.IsSealed && !Types.IsDotNets(type));

    protected override int CompareWithNull(object? x, object? y) => NullsFirst(IsAsNull(x), IsAsNull(y));

    protected override int CompareValues(object x, object y, int depth)
    {
        if (_cases is CaseTable cases && cases.Find(x) is CaseTable.Case mine)
        {
            if (x.GetType() == y.GetType())
                return x == y && depth > 0 ? 0 : mine.Compare(x, y, depth);
            if (cases.Find(y) is CaseTable.Case theirs)
                return mine.Rank - theirs.Rank;
        }
        return CompareByRule(x, y, depth);
    }

    protected override long HashValue(long state, object value)
    {
        if (_cases?.Find(value) is CaseTable.Case known)
            return known.Record.Hash(state, value);
        return IsAsNull(value) ? Hash(state, null) : Learn(value).Hash(state, value);
    }

    private static bool IsAsNull(object? value) => Types.NullIfDefaultArray(value) is null;

    private int CompareByRule(object x, object y, int depth)
    {
        if (x is string left && y is string right)
            return string.CompareOrdinal(left, right);
        if (IsAsNull(x) || IsAsNull(y))
            return CompareWithNull(x, y);

        RunTimeOrder first = OrderOf(x);
        return first.Compare(x, x.GetType() == y.GetType() ? first : OrderOf(y), y, depth);
    }

    private RunTimeOrder OrderOf(object value)
    {
        RunTimeOrder order = Learn(value);
        return order.Refusal is null ? order : throw order.Refusal.OfValue(value.GetType(), Type);
    }

    private RunTimeOrder Learn(object value)
    {
        var order = RunTimeOrder.Of(value.GetType());
        if (order.Record is RecordShape record && Platform.Outlives(record.Type, Type))
            _cases = (_cases ?? CaseTable.Empty).With(record);
        return order;
    }
}
