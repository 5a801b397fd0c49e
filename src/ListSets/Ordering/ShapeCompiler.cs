using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Reflection;
using static System.Linq.Expressions.Expression;

namespace ListSets;

/// <summary>Writes at run time what the generator would: code that passes each field to <see cref="Steps"/>.</summary>
/// <remarks>The values are passed as the shape's type, or as <see cref="object"/>.</remarks>
[RequiresDynamicCode("It instantiates generic methods.")]
[UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "No type parameter of Steps is annotated.")]
internal static partial class ShapeCompiler
{
    public static Delegate Order(FieldsShape shape, Type passedAs)
    {
        ParameterExpression left = Parameter(passedAs), right = Parameter(passedAs), depth = Parameter(typeof(int));
        Expression x = As(shape.Type, left), y = As(shape.Type, right);
        ParameterExpression sign = Variable(typeof(int));
        LabelTarget decided = Label();
        List<Expression> steps = [Assign(sign, Constant(0))];
        foreach (FieldInfo field in Fields.Of(shape.Type))
        {
            steps.Add(Assign(sign, Step(nameof(Steps.Compare), Field(x, field), Field(y, field), depth)));
            steps.Add(IfThen(NotEqual(sign, Constant(0)), Goto(decided)));
        }
        Expression body = Block([sign], [.. steps, Label(decided), sign]);
        return Lambda(typeof(PartsComparison<>).MakeGenericType(passedAs), body, left, right, depth).Compile();
    }

    public static Delegate Hash(FieldsShape shape, Type passedAs)
    {
        ParameterExpression state = Parameter(typeof(HashState)), given = Parameter(passedAs);
        Expression value = As(shape.Type, given), body = state;
        foreach (FieldInfo field in Fields.Of(shape.Type))
            body = Step(nameof(Steps.Hash), body, Field(value, field));
        return Lambda(typeof(Hasher<>).MakeGenericType(passedAs), body, state, given).Compile();
    }

    private static Expression As(Type type, Expression value) => value.Type == type ? value : Convert(value, type);

    private static MethodCallExpression Step(string name, params Expression[] arguments) =>
        Call(typeof(Steps).GetMethod(name)!.MakeGenericMethod(arguments[1].Type), arguments);
}
