using System.Runtime.CompilerServices;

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

    /// <summary>Whether a subclass may bring an order. None is expected of .NET's classes, such as streams.</summary>
    public static bool Suits(Type type) =>
        type == typeof(object) || type.IsAbstract || (type.IsClass && !type.IsSealed && !Types.IsDotNets(type));

    public override int CompareWithNull(object? x, object? y) =>
        NullsFirst(Types.NullIfDefaultArray(x) is null, Types.NullIfDefaultArray(y) is null);

    public override void RequireOrderOfItsType(object value) => OrderOf(value, _cases.Find(value));

    public override int CompareParts(object x, object y, int depth)
    {
        CaseTable cases = _cases;
        CaseTable.Case? mine = cases.Find(x);
        if (x.GetType() == y.GetType())
            return OrderOf(x, mine).CompareAlike(x, y, depth);

        CaseTable.Case? theirs = cases.Find(y);
        if (mine is { IsRecord: true } && theirs is { IsRecord: true })
            return mine.Rank - theirs.Rank;
        return OrderOf(x, mine).Compare(x, OrderOf(y, theirs), y, depth);
    }

    public override HashState HashParts(HashState state, object value) =>
        (_cases.Find(value)?.Order ?? Learn(value)).Hash(state, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RunTimeOrder OrderOf(object value, CaseTable.Case? known) => known?.Order ?? LearnOrRefuse(value);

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
