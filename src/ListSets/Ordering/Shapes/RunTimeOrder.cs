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

    private readonly Shape[] _levels;
    private readonly Shape? _hashed;

    // A user's CompareTo may call a value equal to one of any other type.
    private readonly bool _isUsersOwn;

    private RunTimeOrder(Type type)
    {
        // Sequences of different element types meet here, so each element must answer for itself.
        Shape shape = Shape.Of(Types.IsSequence(type) ? typeof(object[]) : type);
        shape = (shape as RunTimeShape)?.Exact ?? shape;
        Refusal = shape.FindRefusal();
        Record = Refusal is null ? shape as RecordShape : null;
        _isUsersOwn = shape is ComparableShape && !OwnHash.IsBuiltIn(type);
        (_levels, _hashed) = shape is ComparableShape or TextShape ? OwnLevelsOf(type) : ([shape], shape);
    }

    /// <summary>Null if the type has an order.</summary>
    public Refusal? Refusal { get; }

    /// <summary>The only level, if the type is a record that has an order.</summary>
    public RecordShape? Record { get; }

    public static RunTimeOrder Of(Type type) => Known.GetValue(type, static type => new(type));

    /// <summary>Compares a value of this type with one of the other's.</summary>
    public int Compare(object x, RunTimeOrder other, object y, int depth)
    {
        for (int i = 0; i < _levels.Length && i < other._levels.Length; i++)
        {
            Shape mine = _levels[i], theirs = other._levels[i];
            int sign = mine.Type == theirs.Type
                ? mine.Compare(x, y, depth)
                : TypeShape.CompareNames(mine.Type, theirs.Type);
            if (sign != 0)
                return sign;
        }
        return _levels.Length.CompareTo(other._levels.Length);
    }

    public long Hash(long state, object value)
    {
        if (HashState.IsBounded(state) && (_isUsersOwn || Refusal is not null))
            return HashState.GaveUp;
        return _hashed is null ? state : _hashed.Hash(state, value);
    }

    private static (Shape[] Levels, Shape? Hashed) OwnLevelsOf(Type type)
    {
        // The non-generic interface serves, unless it would part the type from relatives that lack it.
        ComparableShape[] generic = ComparableShape.GenericOrdersOf(type);
        if (!IsComparable(type) || Array.Exists(generic, RanksWithoutIComparable))
            return (generic, Array.FindLast(generic, level => level.HashCounts));

        Type root = type;
        while (!type.IsEnum && IsComparable(root.BaseType))
            root = root.BaseType!;
        return ([new UntypedLevel()], Shape.Of(root));
    }

    private static bool RanksWithoutIComparable(ComparableShape order) =>
        !IsComparable(order.Type) && ComparableShape.TryOf(order.Type) is not null;

    private static bool IsComparable(Type? type) => typeof(IComparable).IsAssignableFrom(type);

    /// <summary>The level that all values with the non-generic interface share.</summary>
    private sealed class UntypedLevel() : Shape(typeof(IComparable))
    {
        protected override int CompareValues(object x, object y, int depth)
        {
            // A built-in type's CompareTo refuses any other type.
            if (x.GetType() != y.GetType() && IsBuiltIn(x) && IsBuiltIn(y))
                return TypeShape.CompareNames(x.GetType(), y.GetType());
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return ((IComparable)x).CompareTo(y);
        }

        protected override long HashValue(long state, object value) => state;

        private static bool IsBuiltIn(object value) => value is string || OwnHash.IsBuiltIn(value.GetType());
    }
}
