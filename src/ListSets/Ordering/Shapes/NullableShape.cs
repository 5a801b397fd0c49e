namespace ListSets;

/// <summary>A nullable value type, which boxes as its underlying type does.</summary>
internal sealed class NullableShape(Type type, Shape underlying) : Shape(type)
{
    public override Shape[] Parts => [underlying];

    public override bool IsNatural => underlying.IsNatural;

    public override bool OwnHashAgrees => underlying.OwnHashAgrees;

    protected override int CompareValues(object x, object y) => underlying.Compare(x, y);

    protected override int HashValue(object value) => underlying.Hash(value);
}
