using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;
using static System.Linq.Expressions.Expression;

namespace ListSets;

internal static partial class ShapeCompiler
{
    private const int KeyBits = 64;

    /// <summary>The sort key of the shape, or null if its first field has none.</summary>
    public static SortKey<T>? CompileKey<T>(Shape shape)
    {
        shape = shape.WithoutSubclasses;
        if (shape is not (FieldsShape or NullableShape) || shape.Type.IsAbstract || shape.FindRefusal() is not null)
            return null;

        ParameterExpression value = Parameter(typeof(T));
        PartialKey key = KeyOf(shape, value, KeyBits);
        return key.Width <= 1 ? null : new FieldsKey<T>(Lambda<Func<T, ulong>>(key.Bits, value).Compile(), key.IsExact);
    }

    /// <summary>A key of at most <paramref name="room"/> bits.</summary>
    private static PartialKey KeyOf(Shape shape, Expression value, int room) => shape switch
    {
        _ when room == 0 => PartialKey.None,
        TextShape => Cut(new(Call(new Func<string, ulong>(Steps.KeyOfText).Method, value), KeyBits, false), room),
        ComparableShape => Cut(KeyOfScalar(shape.Type, value), room),
        NullableShape => AboveNull(value, KeyOf(shape.Parts[0], As(shape.Parts[0].Type, value), room - 1)),
        FieldsShape when shape.Type.IsValueType => KeyOfFields(shape, value, room),
        FieldsShape => AboveNull(value, KeyOfFields(shape, value, room - 1)),
        _ => PartialKey.None,
    };

    private static PartialKey KeyOfScalar(Type type, Expression value)
    {
        ScalarKind kind = Scalars.KindOf(type);
        if (kind == ScalarKind.None)
            return PartialKey.None;

        int width = Math.Min(KeyBits, 8 * RuntimeHelpers.SizeOf(type.TypeHandle));
        MethodInfo keyOf = typeof(Steps).GetMethod(nameof(Steps.KeyOfScalar))!.MakeGenericMethod(type);
        return new(Call(keyOf, value), width, kind.HasExactKey());
    }

    // A field may follow only a key that is exact, since values whose keys tie could otherwise be out of order.
    private static PartialKey KeyOfFields(Shape shape, Expression value, int room)
    {
        FieldInfo[] fields = Fields.Of(shape.Type);
        PartialKey key = PartialKey.None with { IsExact = true };
        for (int i = 0; i < fields.Length && key.IsExact; i++)
        {
            PartialKey next = KeyOf(shape.Parts[i], Field(value, fields[i]), room - key.Width);
            key = new(Or(LeftShift(key.Bits, Constant(next.Width)), next.Bits), key.Width + next.Width, next.IsExact);
        }
        return key;
    }

    private static PartialKey AboveNull(Expression value, PartialKey key) => new(
        Condition(IsNull(value), Constant(0UL), Or(Constant(1UL << key.Width), key.Bits)), key.Width + 1, key.IsExact);

    private static BinaryExpression IsNull(Expression value) =>
        value.Type.IsValueType ? Equal(value, Constant(null, value.Type)) : ReferenceEqual(value, Constant(null));

    private static PartialKey Cut(PartialKey key, int room) =>
        key.Width <= room ? key : new(RightShift(key.Bits, Constant(key.Width - room)), room, IsExact: false);

    private readonly record struct PartialKey(Expression Bits, int Width, bool IsExact)
    {
        public static PartialKey None => new(Constant(0UL), 0, IsExact: false);
    }
}

internal static partial class Steps
{
    public static ulong KeyOfScalar<T>(T value) => ScalarKey<T>.Of(value);

    public static ulong KeyOfText(string? text) => TextKey.Pack(text);
}
