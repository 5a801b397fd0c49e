namespace ListSets;

/// <summary>
/// A declared type that says nothing of the order, such as <see cref="object"/>: each value's type does.
/// </summary>
internal sealed class RunTimeShape : Shape
{
    /// <summary>The shape of values of exactly the declared type, if that is a record.</summary>
    public readonly RecordShape? Record;

    // Threads that race may lose a case, which is then learnt again.
    private CaseTable _cases = CaseTable.Empty;

    public RunTimeShape(Type type)
        : base(type)
    {
        Exact = Records.ShapeOrRefusal(type);
        Record = Exact as RecordShape;
    }

    /// <summary>The shape of values of exactly the declared type.</summary>
    public Shape Exact { get; }

    public override Shape WithoutSubclasses => Record ?? (Shape)this;

    /// <summary>The order of values of exactly the declared type, if that is a record that has one.</summary>
    public RunTimeOrder? OwnCase =>
        !Type.IsAbstract && RunTimeOrder.Of(Type) is { IsRecord: true, Refusal: null } order ? order : null;

    /// <summary>Whether a subclass may bring an order. None is expected of .NET's classes, such as streams.</summary>
    public static bool Suits(Type type) =>
        type == typeof(object) || type.IsAbstract || (type.IsClass && !type.IsSealed && !Types.IsFrameworkType(type));

    public override int CompareWithNull(object? x, object? y) =>
        NullsFirst(Types.NullIfDefaultArray(x) is null, Types.NullIfDefaultArray(y) is null);

    public override void RequireOrderOfItsType(object value) => _ = _cases.Find(value).Order ?? LearnOrRefuse(value);

    public override int CompareParts(object x, object y, int depth)
    {
        CaseTable cases = _cases;
        if (x.GetType() == y.GetType())
            return (cases.Find(x).CompareAlike ?? LearnOrRefuse(x).CompareAlike)(x, y, depth);

        ref readonly CaseTable.Case mine = ref cases.Find(x), theirs = ref cases.Find(y);
        if (mine.IsRecord && theirs.IsRecord)
            return mine.Rank - theirs.Rank;
        return (mine.Order ?? LearnOrRefuse(x)).Compare(x, theirs.Order ?? LearnOrRefuse(y), y, depth);
    }

    public override HashState HashParts(HashState state, object value) =>
        (_cases.Find(value).Order ?? Learn(value)).Hash(state, value, declared: Type);

    private RunTimeOrder LearnOrRefuse(object value)
    {
        RunTimeOrder order = Learn(value);
        return order.Refusal is null ? order : throw order.Refusal.OfValue(order.Type, Type);
    }

    private RunTimeOrder Learn(object value)
    {
        var order = RunTimeOrder.Of(value.GetType());
        if (order.Refusal is null && Platform.Outlives(order.Type, Type))
            _cases = _cases.With(order);
        return order;
    }
}
