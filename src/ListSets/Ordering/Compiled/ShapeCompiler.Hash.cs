using System.Linq.Expressions;
using System.Reflection;
using static System.Linq.Expressions.Expression;

namespace ListSets;

internal static partial class ShapeCompiler
{
    /// <summary>The hash, of values of the shape's type that are passed as <typeparamref name="T"/>.</summary>
    public static Func<T, int> CompileHash<T>(Shape shape)
    {
        ParameterExpression value = Parameter(typeof(T));
        return Lambda<Func<T, int>>(HashOutermost(shape, As(shape.Type, value)), value).Compile();
    }

    private static Expression HashOutermost(Shape shape, Expression value) => shape switch
    {
        RecordShape => HashFields(shape, value),
        RunTimeShape { Record: RecordShape record } when CanSpellOut(record) =>
            Condition(IsExactly(value), HashFields(record, value), HashBoxed(shape, value)),
        RunTimeShape => HashBoxed(shape, value),
        _ => Hash(shape, value),
    };

    private static Expression Hash(Shape shape, Expression value) => shape switch
    {
        { OwnHashAgrees: true } => Step(nameof(TypedSteps.OwnHash), shape.Type, value),
        TextShape => Call(new Func<string, int>(TextHash.Of).Method, value),
        ComparableShape { HashCounts: false } => Constant(0),
        ComparableShape { Type.IsPrimitive: true } =>
            Call(new Func<double, int>(Hashing.OfNumber).Method, As(typeof(double), value)),
        NullableShape => ZeroIfNull(value, Hash(shape.Parts[0], Underlying(shape, value))),
        SequenceShape => HashSequence(shape.Parts[0], AsArray(shape, value)),
        TupleShape => HashFields(shape, value),
        RecordShape or RunTimeShape { Record: not null } => Step(nameof(TypedSteps.HashRecord), shape.Type, value),
        _ => HashBoxed(shape, value),
    };

    private static MethodCallExpression HashSequence(Shape element, Expression array)
    {
        ParameterExpression item = Parameter(element.Type);
        Delegate hash = Lambda(Hash(element, item), item).Compile();
        return Step(nameof(TypedSteps.HashArray), element.Type, array, Constant(hash));
    }

    private static Expression HashFields(Shape shape, Expression value)
    {
        MethodInfo mix = new Func<int, int, int>(Hashing.Mix).Method;
        FieldInfo[] fields = Fields.Of(shape.Type);
        Expression hash = Constant(shape.Type.GetHashCode());
        for (int i = 0; i < fields.Length; i++)
            hash = Call(mix, hash, Hash(shape.Parts[i], Field(value, fields[i])));
        return shape.Type.IsValueType ? hash : ZeroIfNull(value, hash);
    }

    private static InvocationExpression HashBoxed(Shape shape, Expression value) =>
        Invoke(Constant(new Func<object, int>(shape.Hash)), As(typeof(object), value));

    private static ConditionalExpression ZeroIfNull(Expression value, Expression otherwise) =>
        Condition(IsNull(value), Constant(0), otherwise);
}
