namespace ListSets;

/// <summary>A type with no default order.</summary>
/// <param name="type">The type.</param>
/// <param name="reason">A sentence on why, if the type looks as if it should have one.</param>
internal sealed class RefusedShape(Type type, string? reason = null) : Shape(type)
{
    public string? Reason => reason;

    protected override int CompareValues(object x, object y, int depth) => throw FindRefusal()!.OfValue(Type, Type);

    protected override long HashValue(long state, object value) => state;
}
