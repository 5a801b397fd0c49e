using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Reflection;
using static System.Linq.Expressions.Expression;

namespace ListSets;

/// <summary>Turns a shape into typed code, which neither boxes nor reflects.</summary>
[RequiresDynamicCode("It instantiates generic methods.")]
[UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "No type parameter of TypedSteps is annotated.")]
internal static partial class ShapeCompiler
{
    /// <summary>The order, on values of the shape's type that are passed as <typeparamref name="T"/>.</summary>
    public static Comparison<T> CompileOrder<T>(Shape shape)
    {
        ParameterExpression x = Parameter(typeof(T)), y = Parameter(typeof(T));
        Expression body = CompareOutermost(shape, As(shape.Type, x), As(shape.Type, y));
        return Lambda<Comparison<T>>(body, x, y).Compile();
    }

    // Only the outermost record is spelled out. Those inside it are called, which is what lets types recurse.
    private static Expression CompareOutermost(Shape shape, Expression x, Expression y) => shape switch
    {
        RecordShape => CompareFields(shape, x, y),
        RunTimeShape { Record: RecordShape record } when CanSpellOut(record) => Condition(
            AndAlso(IsExactly(x), IsExactly(y)),
            CompareFields(record, x, y),
            CompareBoxed(shape, x, y)),
        RunTimeShape => CompareBoxed(shape, x, y),
        _ => Compare(shape, x, y),
    };

    private static bool CanSpellOut(RecordShape record) => !record.Type.IsAbstract && record.FindRefused() is null;

    private static Expression Compare(Shape shape, Expression x, Expression y) => shape switch
    {
        { IsNatural: true } => Step(nameof(TypedSteps.CompareNaturally), shape.Type, x, y),
        TextShape => Call(new Comparison<string>(string.CompareOrdinal).Method, x, y),
        NullableShape => NullsFirst(x, y, Compare(shape.Parts[0], Underlying(shape, x), Underlying(shape, y))),
        SequenceShape => CompareSequences(shape.Parts[0], AsArray(shape, x), AsArray(shape, y)),
        TupleShape => CompareFields(shape, x, y),
        RecordShape or RunTimeShape { Record: not null } => Step(nameof(TypedSteps.CompareRecords), shape.Type, x, y),
        _ => CompareBoxed(shape, x, y),
    };

    private static MethodCallExpression CompareSequences(Shape element, Expression x, Expression y)
    {
        ParameterExpression left = Parameter(element.Type), right = Parameter(element.Type);
        Type comparison = typeof(Comparison<>).MakeGenericType(element.Type);
        Delegate compare = Lambda(comparison, Compare(element, left, right), left, right).Compile();
        return Step(nameof(TypedSteps.CompareArrays), element.Type, x, y, Constant(compare));
    }

    /// <summary>The first sign that is not zero.</summary>
    private static Expression CompareFields(Shape shape, Expression x, Expression y)
    {
        FieldInfo[] fields = Fields.Of(shape.Type);
        ParameterExpression sign = Variable(typeof(int));
        LabelTarget decided = Label();
        List<Expression> steps = [Assign(sign, Constant(0))];
        for (int i = 0; i < fields.Length; i++)
        {
            steps.Add(Assign(sign, Compare(shape.Parts[i], Field(x, fields[i]), Field(y, fields[i]))));
            steps.Add(IfThen(NotEqual(sign, Constant(0)), Goto(decided)));
        }
        Expression body = Block([sign], [.. steps, Label(decided), sign]);
        return shape.Type.IsValueType ? body : NullsFirst(x, y, body);
    }

    private static InvocationExpression CompareBoxed(Shape shape, Expression x, Expression y) =>
        Invoke(Constant(new Comparison<object>(shape.Compare)), As(typeof(object), x), As(typeof(object), y));

    private static ConditionalExpression NullsFirst(Expression x, Expression y, Expression otherwise) => Condition(
        IsNull(x),
        Condition(IsNull(y), Constant(0), Constant(-1)),
        Condition(IsNull(y), Constant(1), otherwise));

    private static Expression IsNull(Expression value) => value.Type.IsValueType
        ? Step(nameof(TypedSteps.IsNull), value.Type.GenericTypeArguments[0], value)
        : ReferenceEqual(value, Constant(null));

    private static MethodCallExpression IsExactly(Expression value) =>
        Step(nameof(TypedSteps.IsExactly), value.Type, value);

    private static Expression Underlying(Shape nullable, Expression value) => As(nullable.Parts[0].Type, value);

    private static Expression AsArray(Shape sequence, Expression value) =>
        sequence.Type.IsArray ? value : Step(nameof(TypedSteps.AsArray), sequence.Parts[0].Type, value);

    private static Expression As(Type type, Expression value) => value.Type == type ? value : Convert(value, type);

    private static MethodCallExpression Step(string name, Type typeArgument, params Expression[] arguments) =>
        Call(typeof(TypedSteps).GetMethod(name)!.MakeGenericMethod(typeArgument), arguments);
}
