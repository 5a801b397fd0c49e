using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;

namespace ListSets;

/// <summary>A nullable value type, which boxes as its underlying type does.</summary>
internal sealed class NullableShape(Type type, Shape underlying) : Shape(type)
{
    public override Shape[] Parts => [underlying];

    public override bool IsNatural => underlying.IsNatural;

    public override bool HasPlainHash => underlying.HasPlainHash && ScalarHash.IsOwn(underlying.Type);

    protected override Delegate? TypedOrder => Bind(nameof(CompareTyped), Type, Type, typeof(int), typeof(int));

    protected override Delegate? TypedHash => Bind(nameof(HashTyped), typeof(long), Type, typeof(long));

    public static int CompareTyped<T>(T? x, T? y, int depth)
        where T : struct =>
            x is T left && y is T right ? Steps.Compare(left, right, depth) : NullsFirst(x is null, y is null);

    public static long HashTyped<T>(long state, T? value)
        where T : struct => value is T present ? Steps.Hash(state, present) : HashState.Add(state, 0);

    protected override int CompareValues(object x, object y, int depth) => underlying.Compare(x, y, depth);

    protected override long HashValue(long state, object value) => underlying.Hash(state, value);

    [UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "No type parameter here is annotated.")]
    private Delegate? Bind(string method, params Type[] signature) => Platform.CanMakeCode
        ? typeof(NullableShape).GetMethod(method)!.MakeGenericMethod(underlying.Type)
            .CreateDelegate(Expression.GetFuncType(signature))
        : null;
}
