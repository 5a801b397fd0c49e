using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// Picks the fastest of the three forms of a shape's order and hash: what the source generator wrote, what
/// <see cref="ShapeCompiler"/> makes at run time, or the shape itself on boxed values.
/// </summary>
/// <remarks>The values are passed as <c>T</c>, which is the shape's type or <see cref="object"/>.</remarks>
internal static class TypedCode
{
    public static Comparison<T> Order<T>(Shape shape) =>
        (Comparison<T>?)Generated(shape, typeof(Comparison<T>)) ?? OrderWithoutGenerator<T>(shape);

    public static Func<T, int> Hash<T>(Shape shape) =>
        (Func<T, int>?)Generated(shape, typeof(Func<T, int>)) ?? HashWithoutGenerator<T>(shape);

    // Generated code knows no field's name, so it is passed over wherever a value might have to be refused.
    private static object? Generated(Shape shape, Type wanted) =>
        GeneratedTypes.Find(shape.Type, wanted) is object code
        && ShapeSearch.Find(shape.WithoutSubclasses, MayRefuse) is null
            ? code
            : null;

    private static bool MayRefuse(Shape part) => part is RefusedShape or RunTimeShape { Record: null };

    private static Comparison<T> OrderWithoutGenerator<T>(Shape shape) =>
        RuntimeFeature.IsDynamicCodeSupported && HasPartsToSpellOut(shape)
            ? ShapeCompiler.CompileOrder<T>(shape)
            : (x, y) => shape.Compare(x, y);

    private static Func<T, int> HashWithoutGenerator<T>(Shape shape) =>
        RuntimeFeature.IsDynamicCodeSupported && HasPartsToSpellOut(shape)
            ? ShapeCompiler.CompileHash<T>(shape)
            : value => shape.Hash(value);

    private static bool HasPartsToSpellOut(Shape shape) =>
        shape is not (RunTimeShape { Record: null } or RunTimeShape { Type.IsAbstract: true });
}
