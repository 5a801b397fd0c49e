using System.Drawing;
using System.Numerics;

namespace ListSets;

/// <summary>.NET's points, sizes and vectors, each as the tuple of its components.</summary>
internal static class ComponentShape
{
    // Each namespace has its own method, so that no other type loads their assemblies.
    public static Shape? TryOf(Type type) => type.Namespace switch
    {
        "System.Numerics" => OfNumerics(type),
        "System.Drawing" => OfDrawing(type),
        _ => null,
    };

    private static Shape? OfNumerics(Type type) => type switch
    {
        _ when type == typeof(Complex) => Of((Complex z) => (z.Real, z.Imaginary)),
        _ when type == typeof(Vector2) => Of((Vector2 v) => (v.X, v.Y)),
        _ when type == typeof(Vector3) => Of((Vector3 v) => (v.X, v.Y, v.Z)),
        _ when type == typeof(Vector4) => Of((Vector4 v) => (v.X, v.Y, v.Z, v.W)),
        _ => null,
    };

    private static Shape? OfDrawing(Type type) => type switch
    {
        _ when type == typeof(Point) => Of((Point point) => (point.X, point.Y)),
        _ when type == typeof(PointF) => Of((PointF point) => (point.X, point.Y)),
        _ when type == typeof(Size) => Of((Size size) => (size.Width, size.Height)),
        _ when type == typeof(SizeF) => Of((SizeF size) => (size.Width, size.Height)),
        _ => null,
    };

    private static ComponentShape<T, TTuple> Of<T, TTuple>(Func<T, TTuple> components)
        where TTuple : struct, IComparable<TTuple> => new(components);
}

internal sealed partial class ComponentShape<T, TTuple>(Func<T, TTuple> components) : Shape(typeof(T))
    where TTuple : struct, IComparable<TTuple>
{
    protected override Delegate TypedCompare =>
        new PartsComparison<T>((x, y, _) => components(x).CompareTo(components(y)));

    protected override Delegate TypedHash => new Hasher<T>((state, value) => Steps.Hash(state, components(value)));

    public override int CompareParts(object x, object y, int depth) => components((T)x).CompareTo(components((T)y));

    public override HashState HashParts(HashState state, object value) => Steps.Hash(state, components((T)value));
}
