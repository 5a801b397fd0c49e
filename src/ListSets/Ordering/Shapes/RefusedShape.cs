namespace ListSets;

/// <summary>A type with no default order.</summary>
/// <param name="type">The type.</param>
/// <param name="reason">A sentence on why, if the type looks as if it should have one.</param>
internal sealed class RefusedShape(Type type, string? reason = null) : Shape(type)
{
    public string? Reason => reason;

    public override int CompareParts(object x, object y, int depth) => throw FindRefusal()!.OfValue(Type, Type);

    public override void RequireOrderOfItsType(object value) => CompareParts(value, value, depth: 0);

    public override HashState HashParts(HashState state, object value) => state.AsPartial();
}
