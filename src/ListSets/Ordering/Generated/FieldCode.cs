namespace ListSets;

/// <summary>Generated code that reads the fields of a record or tuple, typed and boxed. A class's is both.</summary>
internal sealed class FieldCode(Delegate order, Delegate? hash)
{
    public readonly Delegate Order = order;
    public readonly Delegate? Hash = hash;
    public Func<object, object, int, int>? BoxedOrder = order as Func<object, object, int, int>;
    public Func<long, object, long>? BoxedHash = hash as Func<long, object, long>;
}
