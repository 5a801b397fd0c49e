using System.Diagnostics.CodeAnalysis;

namespace ListSets;

/// <summary>A nullable value type, which boxes as its underlying type does.</summary>
internal sealed class NullableShape(Type type, Shape underlying) : Shape(type)
{
    public override Shape[] Parts => [underlying];

    public override bool IsNatural => underlying.IsNatural;

    public override bool IsLeftToDotNet => underlying.IsLeftToDotNet;

    protected override Delegate? TypedCompare => Bind(nameof(TypedCompareOf));

    protected override Delegate? TypedHash => Bind(nameof(TypedHashOf));

    public static PartsComparison<T?> TypedCompareOf<T>()
        where T : struct => static (x, y, depth) =>
            x is T left && y is T right ? Steps.Compare(left, right, depth) : NullsFirst(x is null, y is null);

    public static Hasher<T?> TypedHashOf<T>()
        where T : struct =>
        static (state, value) => value is T present ? Steps.Hash(state, present) : state.AddNull();

    public override int CompareParts(object x, object y, int depth) => underlying.Boxed.Compare(x, y, depth);

    public override HashState HashParts(HashState state, object value) => underlying.Boxed.Hash(state, value);

    [UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "No type parameter here is annotated.")]
    private Delegate? Bind(string method) => Platform.CanMakeCode
        ? (Delegate?)typeof(NullableShape).GetMethod(method)!.MakeGenericMethod(underlying.Type).Invoke(null, null)
        : null;
}
