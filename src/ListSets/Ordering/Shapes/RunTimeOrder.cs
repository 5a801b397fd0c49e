using System.Reflection;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>The one rule for values known only by their run-time type. Order and hash follow from it.</summary>
/// <remarks>
/// Each type has a list of levels: the shapes that order it, the most general first. Two values compare by each level
/// that both have, and by the levels' names where the lists part. So a base class ranks its whole hierarchy, and a
/// subclass can only break its ties. Equal values have the same levels, so a hash that a level gives is the same for
/// both.
/// </remarks>
internal sealed class RunTimeOrder
{
    private static readonly ConditionalWeakTable<Type, RunTimeOrder> Known = new();

    private readonly Level[] _levels;

    private RunTimeOrder(Type type)
    {
        Shape shape = ExactShapeOf(type, field: null);
        Exists = shape.FindRefused() is null;
        _levels = shape is ComparableShape or TextShape ? OwnLevelsOf(type) : [LevelOfParts(shape, Exists)];
        Hash = Array.FindLast(_levels, level => level.Hash is not null)?.Hash ?? (_ => 0);
    }

    public bool Exists { get; }

    public Func<object, int> Hash { get; }

    public static RunTimeOrder Of(Type type) => Known.GetValue(type, static type => new(type));

    /// <summary>The shape of values of exactly this type.</summary>
    public static Shape ExactShapeOf(Type type, FieldInfo? field)
    {
        // Sequences of different element types meet here, so each element must answer for itself.
        Shape shape = Shape.Of(Types.IsSequence(type) ? typeof(object[]) : type, field);
        return shape is RunTimeShape ? Records.ShapeOrRefusal(type, field) : shape;
    }

    /// <summary>Compares a value of this type with one of the other's.</summary>
    public int Compare(object x, RunTimeOrder other, object y)
    {
        for (int i = 0; i < _levels.Length && i < other._levels.Length; i++)
        {
            Level mine = _levels[i], theirs = other._levels[i];
            int sign = mine.Type == theirs.Type ? mine.Compare(x, y) : mine.CompareNames(theirs);
            if (sign != 0)
                return sign;
        }
        return _levels.Length.CompareTo(other._levels.Length);
    }

    private static Level LevelOfParts(Shape shape, bool exists) => exists && shape is RecordShape
        ? new(shape.Type, TypedCode.Order<object>(shape), TypedCode.Hash<object>(shape))
        : new(shape.Type, shape.Compare, shape.Hash);

    private static Level[] OwnLevelsOf(Type type)
    {
        // The non-generic interface serves, unless it would part the type from relatives that lack it.
        ComparableShape[] generic = ComparableShape.GenericOrdersOf(type);
        if (!IsComparable(type) || Array.Exists(generic, RanksWithoutIComparable))
            return Array.ConvertAll(generic, order => new Level(order.Type, order.Compare, HashOf(order)));

        Type root = type;
        while (IsComparable(root.BaseType))
            root = root.BaseType!;
        return [new(typeof(IComparable), (x, y) => ((IComparable)x).CompareTo(y), HashOf(Shape.Of(root)))];
    }

    private static bool RanksWithoutIComparable(ComparableShape order) =>
        !IsComparable(order.Type) && ComparableShape.TryOf(order.Type) is not null;

    private static bool IsComparable(Type? type) => typeof(IComparable).IsAssignableFrom(type);

    private static Func<object, int>? HashOf(Shape shape) =>
        shape is ComparableShape { HashCounts: false } ? null : shape.Hash;

    private sealed record Level(Type Type, Comparison<object> Compare, Func<object, int>? Hash)
    {
        private string Name => field ??= $"{Type.FullName}\0{Type.Assembly.FullName}";

        // Namesakes from two load contexts differ only in where they were loaded.
        public int CompareNames(Level other) => string.CompareOrdinal(Name, other.Name) is not 0 and int sign
            ? sign
            : Type.TypeHandle.Value.ToInt64().CompareTo(other.Type.TypeHandle.Value.ToInt64());
    }
}
