using System.Collections;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ListSets;

/// <summary>
/// An array or an <see cref="ImmutableArray{T}"/>, by content. A prefix comes before what it starts, and a default
/// immutable array is as null.
/// </summary>
internal abstract class SequenceShape : Shape
{
    protected SequenceShape(Type type, Shape item)
        : base(type)
    {
        Parts = [item];
        SkipsShared = item.IsNatural || item is TextShape;
    }

    public override Shape[] Parts { get; }

    public static Shape For(Type type)
    {
        Shape item = Of(type.GetElementType() ?? type.GenericTypeArguments[0]);
        if (item is RefusedShape || item.Type == typeof(object))
            return new SequenceShape<object>(type, item);
        if (RuntimeFeature.IsDynamicCodeSupported)
            return (Shape)Activator.CreateInstance(typeof(SequenceShape<>).MakeGenericType(item.Type), type, item)!;
        return GeneratedCode.For(type) is Func<Type, Shape, Shape> create
            ? create(type, item)
            : new SequenceShape<object>(type, item);
    }
}

/// <typeparam name="TItem">The type of the items, or <see cref="object"/> if they must be boxed.</typeparam>
/// <inheritdoc/>
internal sealed class SequenceShape<TItem>(Type type, Shape item) : SequenceShape(type, item)
{
    private readonly bool _isImmutableArray = type.IsValueType;

    private Func<TItem, TItem, int, int> CompareItems => field ??=
        typeof(TItem) == Parts[0].Type ? Parts[0].OrderOf<TItem>() : Boxing.Order<TItem>(Parts[0].Compare);

    private Func<long, TItem, long> HashItem => field ??=
        typeof(TItem) == Parts[0].Type ? Parts[0].HashOf<TItem>() : Boxing.Hash<TItem>(Parts[0].Hash);

    protected override Delegate TypedOrder =>
        (ImmutableArray<TItem> x, ImmutableArray<TItem> y, int depth) => Compare(ArrayOf(x), ArrayOf(y), depth);

    protected override Delegate TypedHash => (long state, ImmutableArray<TItem> value) => Hash(state, ArrayOf(value));

    protected override int CompareValues(object x, object y, int depth)
    {
        if (IsDefault(x) || IsDefault(y))
            return NullsFirst(IsDefault(x), IsDefault(y));

        Items left = new(x), right = new(y);
        for (int i = 0; i < left.Count && i < right.Count; i++)
        {
            int sign = typeof(TItem).IsPrimitive
                ? Steps.Compare(left[i], right[i], depth + 1)
                : CompareItems(left[i], right[i], depth + 1);
            if (sign != 0)
                return sign;
        }
        return left.Count.CompareTo(right.Count);
    }

    protected override long HashValue(long state, object value)
    {
        if (HashState.IsBounded(state) && !_isImmutableArray)
            return state;
        if (IsDefault(value))
            return HashState.Add(state, 0);

        var items = new Items(value);
        state = HashState.Add(state, items.Count + 1);
        for (int i = 0; i < items.Count && !HashState.IsSpent(state); i++)
            state = HashItem(state, items[i]);
        return state;
    }

    private static TItem[]? ArrayOf(ImmutableArray<TItem> items) => ImmutableCollectionsMarshal.AsArray(items);

    private bool IsDefault(object value) =>
        _isImmutableArray && value is not TItem[] && Types.NullIfDefaultArray(value) is null;

    /// <summary>A sequence's items, read directly where they lie in an array of their own type.</summary>
    private readonly ref struct Items
    {
        private readonly ReadOnlySpan<TItem> _span;
        private readonly IList? _list;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Items(object sequence)
        {
            if (sequence is TItem[] array)
                _span = array;
            else
                _list = (IList)sequence;
            Count = _list?.Count ?? _span.Length;
        }

        public int Count { get; }

        public TItem this[int index] => _list is null ? _span[index] : (TItem)_list[index]!;
    }
}
