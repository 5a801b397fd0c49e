using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>How values of one run-time type order, among themselves and beside values of other types.</summary>
/// <remarks>
/// The order is a list of levels. Two values compare by each level that both have, and by the levels' type names where
/// those part. A base class's order thus ranks a whole hierarchy consistently, and a subclass's breaks its ties.
/// </remarks>
internal sealed class RunTimeOrder
{
    private static readonly ConcurrentDictionary<Type, RunTimeOrder> Known = new();

    private readonly Level[] _levels;

    private RunTimeOrder(Type type)
    {
        // Sequences of different element types meet here, so each element must answer for itself.
        Shape shape = Shape.Of(Types.IsSequence(type) ? typeof(object[]) : type);
        if (shape is RunTimeShape)
            shape = Records.ShapeOrRefusal(type, field: null);

        Exists = shape.FindRefused() is null;
        if (RuntimeFeature.IsDynamicCodeSupported && Exists && shape is RecordShape)
        {
            Hash = ShapeCompiler.CompileHash<object>(shape);
            _levels = [new(type, ShapeCompiler.CompileOrder<object>(shape))];
            return;
        }

        Hash = shape.Hash;
        _levels = shape switch
        {
            ComparableShape or TextShape when typeof(IComparable).IsAssignableFrom(type) =>
                [new(ComparableShape.NonGeneric)],
            ComparableShape => Array.ConvertAll(ComparableShape.GenericOrdersOf(type), order => new Level(order)),
            _ => [new(shape)],
        };
    }

    public bool Exists { get; }

    public Func<object, int> Hash { get; }

    public static RunTimeOrder Of(Type type) => Known.GetOrAdd(type, static type => new(type));

    /// <summary>Compares a value of this type with one of the other's.</summary>
    public int Compare(object x, RunTimeOrder other, object y)
    {
        for (int i = 0; i < _levels.Length && i < other._levels.Length; i++)
        {
            Level mine = _levels[i], theirs = other._levels[i];
            int sign = mine.Type == theirs.Type ? mine.Compare(x, y) : string.CompareOrdinal(mine.Name, theirs.Name);
            if (sign != 0)
                return sign;
        }
        return _levels.Length.CompareTo(other._levels.Length);
    }

    private sealed class Level(Type type, Comparison<object> compare)
    {
        public Level(Shape shape)
            : this(shape.Type, shape.Compare)
        {
        }

        public Type Type => type;

        public Comparison<object> Compare => compare;

        // The assembly only tells namesakes apart.
        public string Name { get; } = $"{type.FullName}\0{type.Assembly.FullName}";
    }
}
