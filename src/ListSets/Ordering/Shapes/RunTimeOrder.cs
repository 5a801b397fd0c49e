using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>The one rule for values known only by their run-time type. Order and hash follow from it.</summary>
/// <remarks>
/// Each type has a list of levels. A level is a shape that orders the type, and the most general one comes first. Two
/// values are compared by each level that both have. At the first level that they do not share, the names of the two
/// levels' types decide. So a base class orders its whole hierarchy, a subclass can only break its ties, and no
/// <c>CompareTo</c> sees an unrelated type. Equal values have the same levels, so any level may supply their hash.
/// </remarks>
internal sealed class RunTimeOrder
{
    private static readonly ConditionalWeakTable<Type, RunTimeOrder> Known = new();

    public readonly Type Type;

    /// <summary>Null if the type has an order.</summary>
    public readonly Refusal? Refusal;

    private readonly Shape _shape;
    private readonly Shape[] _levels;
    private readonly Shape? _hashed;

    // This is added to a record's hash, so that records of two types with equal fields differ. It is zero for other
    // types, since their values may equal those of another type, as a list equals an array.
    private readonly int _seed;

    // Whether a user's CompareTo orders the type, which a base class may have declared.
    private readonly bool _isUsersOwn;

    private RunTimeOrder(Type type)
    {
        // Sequences of different element types meet here, so each element must answer for itself.
        Shape declared = Shape.Of(Types.IsSequence(type) ? typeof(object[]) : type);
        Type = type;
        _shape = (declared as RunTimeShape)?.Exact ?? declared;
        if (_shape.FindRefusal() is not null && MarkedShape.InterfaceOf(type) is Type marked)
            _shape = Shape.Of(marked);
        if (_shape is MarkedShape { Root: Type root })
            _shape = Shape.Of(root);
        Refusal = _shape.FindRefusal();
        _seed = IsRecord ? type.GetHashCode() : 0;
        _isUsersOwn = _shape is ComparableShape && !OwnHash.IsBuiltIn(type);
        (_levels, _hashed) = _isUsersOwn ? OwnLevelsOf(type) : ([_shape], _shape);
    }

    public bool IsRecord => _shape is RecordShape;

    /// <summary>The step for two values of this type, which have passed the guards of their declared type.</summary>
    public PartsComparison<object> CompareAlike =>
        field ??= _isUsersOwn || _shape is SequenceShape ? CompareByRule : _shape.BoxedCompare;

    public Hasher<object> HashStep => field ??= ChooseHashStep();

    /// <summary>A sequence's own shape, which boxes nothing, if its items order as they would behind object.</summary>
    private SequenceShape Sequence => field ??=
        Shape.Of(Type) is SequenceShape { Item.Type.IsSealed: true } own && Of(own.Item.Type).OrdersAsDeclared
            ? own
            : (SequenceShape)_shape;

    private bool OrdersAsDeclared =>
        Refusal is null && (_shape is TextShape or FieldsShape || OwnHash.IsBuiltIn(Type));

    public static RunTimeOrder Of(Type type) => Known.GetValue(type, static type => new(type));

    /// <summary>Compares a value of this type with one of the other's.</summary>
    public int Compare(object x, RunTimeOrder other, object y, int depth)
    {
        if (IsAsNull(x) || other.IsAsNull(y))
            return Shape.NullsFirst(IsAsNull(x), other.IsAsNull(y));
        if (_shape is SequenceShape anyItems && other._shape is SequenceShape)
            return (Sequence.Item == other.Sequence.Item ? Sequence : anyItems).CompareItems(x, y, depth);

        for (int i = 0; i < _levels.Length && i < other._levels.Length; i++)
        {
            Shape mine = _levels[i], theirs = other._levels[i];
            int sign = mine.Type == theirs.Type
                ? mine.Boxed.Compare(x, y, depth)
                : TypeShape.CompareNames(mine.Type, theirs.Type);
            if (sign != 0)
                return sign;
        }
        return _levels.Length.CompareTo(other._levels.Length);
    }

    public HashState Hash(HashState state, object value, Type declared) =>
        HashStep(_seed == 0 || ReferenceEquals(Type, declared) ? state : state.Add(_seed), value);

    private int CompareByRule(object x, object y, int depth) => Compare(x, this, y, depth);

    private bool IsAsNull(object value) => _shape is SequenceShape && Types.NullIfDefaultArray(value) is null;

    private Hasher<object> ChooseHashStep()
    {
        if (_isUsersOwn || Refusal is not null)
            return (state, value) => _hashed is null ? state.GiveUp() : _hashed.Boxed.Hash(state.GiveUp(), value);
        if (_shape is SequenceShape)
            return (state, value) => IsAsNull(value) ? state.AddNull() : _shape.HashParts(state, value);

        // A struct in a box can change.
        return _shape is RecordShape { HasSettableField: true } record ? record.HashIfWhole : _shape.BoxedHash;
    }

    private static (Shape[] Levels, Shape? Hashed) OwnLevelsOf(Type type)
    {
        // The non-generic interface gives the one level, unless a base class has only the generic one. The type must
        // then share that class's level, or it would be ordered apart from the rest of its hierarchy.
        ComparableShape[] generic = ComparableShape.GenericOrdersOf(type);
        if (!IsComparable(type) || Array.Exists(generic, RanksWithoutIComparable))
            return (generic, Array.FindLast(generic, level => level.HashCounts));

        var level = ComparableShape.UntypedOrderOf(type);
        return ([level], Shape.Of(level.Type));
    }

    private static bool RanksWithoutIComparable(ComparableShape order) =>
        !IsComparable(order.Type) && ComparableShape.TryOf(order.Type) is not null;

    private static bool IsComparable(Type? type) => typeof(IComparable).IsAssignableFrom(type);
}
