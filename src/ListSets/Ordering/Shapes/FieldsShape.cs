namespace ListSets;

/// <summary>A record or tuple, part by part: the first that differs decides.</summary>
/// <remarks>The parts are read by generated code, or else by compiled code, or else boxed.</remarks>
internal abstract class FieldsShape(Type type) : Shape(type)
{
    public bool HasTypedCode =>
        !Type.IsAbstract && (Generated?.Hash is not null || Platform.CanMakeCode);

    /// <summary>The order of two values of exactly this type.</summary>
    public Func<object, object, int, int> CompareExact => field ??=
        Generated?.BoxedOrder ?? (Func<object, object, int, int>?)CompileOrder(typeof(object)) ?? CompareParts;

    public Func<long, object, long> HashExact => field ??=
        Generated?.BoxedHash ?? (Func<long, object, long>?)CompileHash(typeof(object)) ?? HashParts;

    protected override Delegate? TypedOrder => Type.IsValueType ? Generated?.Order ?? CompileOrder(Type) : null;

    protected override Delegate? TypedHash => Type.IsValueType ? Generated?.Hash ?? CompileHash(Type) : null;

    private FieldCode? Generated => field ??= GeneratedCode.For(Type) as FieldCode;

    public abstract int CompareParts(object x, object y, int depth);

    public abstract long HashParts(long state, object value);

    protected override int CompareValues(object x, object y, int depth) => CompareExact(x, y, depth);

    protected override long HashValue(long state, object value) => HashExact(state, value);

    private Delegate? CompileOrder(Type passedAs) =>
        Platform.CanMakeCode ? ShapeCompiler.Order(this, passedAs) : null;

    private Delegate? CompileHash(Type passedAs) =>
        Platform.CanMakeCode ? ShapeCompiler.Hash(this, passedAs) : null;
}
