namespace ListSets;

/// <summary>A record or tuple, part by part: the first that differs decides.</summary>
/// <remarks>The parts are read by generated code, or else by compiled code, or else boxed.</remarks>
internal abstract class FieldsShape(Type type) : Shape(type)
{
    public override PartsComparison<object> BoxedCompare => field ??=
        Generated?.BoxedCompare ?? (PartsComparison<object>?)CompileCompare(typeof(object)) ?? CompareParts;

    public override Hasher<object> BoxedHash => field ??=
        Generated?.BoxedHash ?? (Hasher<object>?)CompileHash(typeof(object)) ?? HashParts;

    protected bool HasTypedCode => Platform.CanMakeCode || Generated?.TypedCompare is not null;

    protected override Delegate? TypedCompare => Generated?.TypedCompare ?? CompileCompare(Type);

    protected override Delegate? TypedHash => Generated?.TypedHash ?? CompileHash(Type);

    private FieldCode? Generated => field ??= GeneratedCode.For(Type) as FieldCode;

    private Delegate? CompileCompare(Type passedAs) =>
        Platform.CanMakeCode ? ShapeCompiler.Order(this, passedAs) : null;

    private Delegate? CompileHash(Type passedAs) => Platform.CanMakeCode ? ShapeCompiler.Hash(this, passedAs) : null;
}
