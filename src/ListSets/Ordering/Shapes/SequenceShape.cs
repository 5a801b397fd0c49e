using System.Collections;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ListSets;

/// <summary>
/// An array, an <see cref="ImmutableArray{T}"/> or one of .NET's lists, by content. A prefix comes before what it
/// starts, and a default immutable array is as null.
/// </summary>
internal abstract class SequenceShape(Type type, Shape item) : Shape(type)
{
    public readonly Shape Item = item;

    public override Shape[] Parts => [Item];

    public static Shape For(Type type)
    {
        Shape item = Of(type.GetElementType() ?? type.GenericTypeArguments[0]);
        if (item is RefusedShape || item.Type == typeof(object))
            return new SequenceShape<object>(type, item);
        if (Platform.CanMakeCode)
            return (Shape)Activator.CreateInstance(typeof(SequenceShape<>).MakeGenericType(item.Type), type, item)!;
        return GeneratedCode.For(type) is Func<Type, Shape, Shape> create
            ? create(type, item)
            : new SequenceShape<object>(type, item);
    }

    protected void RefuseASubclass(object value)
    {
        if (Type.IsSealed || value.GetType() == Type)
            return;

        var subclass = new RefusedShape(value.GetType(), "A subclass of a list may hold more than its items.");
        throw new Refusal(subclass, field: null).OfValue(subclass.Type, Type);
    }

    /// <summary>Compares any two sequences of such items, whatever holds them.</summary>
    public abstract int CompareItems(object x, object y, int depth);
}

/// <typeparam name="TItem">The type of the items, or <see cref="object"/> if they must be boxed.</typeparam>
/// <inheritdoc/>
internal sealed class SequenceShape<TItem>(Type type, Shape item) : SequenceShape(type, item)
{
    private readonly bool _isImmutableArray = type.IsValueType;
    private readonly Order<TItem> _items = typeof(TItem) == item.Type ? Order<TItem>.Default : new(item);

    private static bool IsPrimitive => typeof(TItem).IsValueType && typeof(TItem).IsPrimitive;

    // Where two immutable arrays are one array, or none, the guards must see that. It is no level of its own.
    protected override Delegate TypedCompare => new PartsComparison<ImmutableArray<TItem>>((x, y, depth) =>
        x == y || x.IsDefault || y.IsDefault
            ? Boxed.Compare(ArrayOf(x), ArrayOf(y), depth - 1)
            : CompareSpans(x.AsSpan(), y.AsSpan(), depth));

    protected override Delegate TypedHash => new Hasher<ImmutableArray<TItem>>(
        (state, value) => value.IsDefault ? state.Add(0) : HashItems(state, new(ArrayOf(value)!)));

    public override int CompareParts(object x, object y, int depth)
    {
        if (x.GetType() == typeof(TItem[]) && y.GetType() == typeof(TItem[]))
            return CompareSpans((TItem[])x, (TItem[])y, depth);
        if (IsDefault(x) || IsDefault(y))
            return NullsFirst(IsDefault(x), IsDefault(y));

        RefuseASubclass(x);
        RefuseASubclass(y);
        return CompareItems(x, y, depth);
    }

    // The first item stands for the rest.
    public override void RequireOrderOfItsType(object value)
    {
        RefuseASubclass(value);
        Items items = Item.Type.IsValueType || IsDefault(value) ? default : new(value);
        if (items.Count > 0 && items[0] is object first)
            Item.RequireOrderOfItsType(first);
    }

    public override int CompareItems(object x, object y, int depth)
    {
        // Two boxes hide that they hold one array, which is all that an immutable array's Equals asks.
        if (x is ValueType && !Depth.IsPartOfProbedElement(depth) && x.Equals(y))
            return 0;

        Items left = new(x), right = new(y);
        if (left.IsSpan && right.IsSpan)
            return CompareSpans(left.Span, right.Span, depth);

        int sign = 0;
        for (int i = 0; i < left.Count && i < right.Count && sign == 0; i++)
            sign = CompareItem(left[i], right[i], depth);
        return sign != 0 ? sign : left.Count - right.Count;
    }

    public override HashState HashParts(HashState state, object value)
    {
        if (_isImmutableArray)
            return IsDefault(value) ? state.Add(0) : HashItems(state, new(value));
        return state.IsBounded ? state.AsPartial() : HashItems(state.AsPartial(), new(value));
    }

    private static TItem[]? ArrayOf(ImmutableArray<TItem> items) => ImmutableCollectionsMarshal.AsArray(items);

    private HashState HashItems(HashState state, Items items)
    {
        state = state.Add(items.Count + 1);
        for (int i = 0; i < items.Count && !state.IsSpent; i++)
            state = IsPrimitive ? Steps.Hash(state, items[i]) : _items.Hash(state, items[i]);
        return state;
    }

    private int CompareSpans(ReadOnlySpan<TItem> x, ReadOnlySpan<TItem> y, int depth)
    {
        for (int i = 0; i < x.Length && i < y.Length; i++)
        {
            int sign = CompareItem(x[i], y[i], depth);
            if (sign != 0)
                return sign;
        }
        return x.Length - y.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CompareItem(TItem x, TItem y, int depth) =>
        IsPrimitive ? Steps.Compare(x, y, depth) : _items.Compare(x, y, depth);

    private bool IsDefault(object value) => _isImmutableArray && Types.NullIfDefaultArray(value) is null;

    /// <summary>The items of any sequence, by the quickest way that it offers.</summary>
    private readonly ref struct Items
    {
        public readonly ReadOnlySpan<TItem> Span;
        public readonly int Count;
        private readonly IReadOnlyList<TItem>? _typed;
        private readonly IList? _boxed;

        // An older compiler's lists have only the generic interfaces.
        public Items(object sequence)
        {
            if (sequence is TItem[] array)
                Span = array;
#if NET
            else if (sequence is List<TItem> list)
                Span = CollectionsMarshal.AsSpan(list);
#endif
            else if (sequence is IReadOnlyList<TItem> typed)
                _typed = typed;
            else
                _boxed = sequence as IList ?? ((IEnumerable)sequence).Cast<object>().ToArray();
            Count = _typed?.Count ?? _boxed?.Count ?? Span.Length;
        }

        public bool IsSpan => _typed is null && _boxed is null;

        public TItem this[int index] => IsSpan ? Span[index] : _typed is null ? (TItem)_boxed![index]! : _typed[index];
    }
}
