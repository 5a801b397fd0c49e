using System.Collections;
using System.Runtime.InteropServices;

namespace ListSets;

/// <summary>
/// An array, an <see cref="ImmutableArray{T}"/> or one of .NET's lists, by content. A prefix comes before what it
/// starts, and a default immutable array is as null.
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
        if (Platform.CanMakeCode)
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
    private readonly bool _mayBeSubclass = !type.IsSealed;

    private Func<TItem, TItem, int, int> CompareItems => field ??=
        typeof(TItem) == Parts[0].Type ? Parts[0].OrderOf<TItem>() : Boxing.Order<TItem>(Parts[0].Compare);

    private Func<long, TItem, long> HashItem => field ??=
        typeof(TItem) == Parts[0].Type ? Parts[0].HashOf<TItem>() : Boxing.Hash<TItem>(Parts[0].Hash);

    protected override Delegate TypedOrder =>
        (ImmutableArray<TItem> x, ImmutableArray<TItem> y, int depth) => Compare(ArrayOf(x), ArrayOf(y), depth);

    protected override Delegate TypedHash => (long state, ImmutableArray<TItem> value) => Hash(state, ArrayOf(value));

    protected override int CompareValues(object x, object y, int depth) =>
        x.GetType() == typeof(TItem[]) && y.GetType() == typeof(TItem[])
            ? CompareSpans((TItem[])x, (TItem[])y, depth)
            : CompareOthers(x, y, depth);

    protected override long HashValue(long state, object value)
    {
        if (HashState.IsBounded(state) && !_isImmutableArray)
            return state;
        if (IsDefault(value))
            return HashState.Add(state, 0);

        IList? list = TryGetSpan(value, out ReadOnlySpan<TItem> span) ? null : AsList(value);
        int count = list?.Count ?? span.Length;
        state = HashState.Add(state, count + 1);
        for (int i = 0; i < count && !HashState.IsSpent(state); i++)
            state = HashItem(state, list is null ? span[i] : (TItem)list[i]!);
        return state;
    }

    private static TItem[]? ArrayOf(ImmutableArray<TItem> items) => ImmutableCollectionsMarshal.AsArray(items);

    // An older compiler's lists have only the generic interfaces.
    private static IList AsList(object items) => items as IList ?? ((IEnumerable)items).Cast<object>().ToArray();

    private static bool TryGetSpan(object items, out ReadOnlySpan<TItem> span)
    {
        span = items as TItem[];
#if NET
        if (items is List<TItem> list)
            span = CollectionsMarshal.AsSpan(list);
#endif
        return !span.IsEmpty;
    }

    private int CompareSpans(ReadOnlySpan<TItem> x, ReadOnlySpan<TItem> y, int depth)
    {
        for (int i = 0; i < x.Length && i < y.Length; i++)
        {
            int sign = typeof(TItem).IsPrimitive ? Steps.Compare(x[i], y[i], 0) : CompareItems(x[i], y[i], depth + 1);
            if (sign != 0)
                return sign;
        }
        return x.Length - y.Length;
    }

    private int CompareOthers(object x, object y, int depth)
    {
        if (IsDefault(x) || IsDefault(y))
            return NullsFirst(IsDefault(x), IsDefault(y));
        if (_mayBeSubclass && (x.GetType() != Type || y.GetType() != Type))
            throw SubclassRefusal((x.GetType() != Type ? x : y).GetType());
        if (TryGetSpan(x, out ReadOnlySpan<TItem> first) && TryGetSpan(y, out ReadOnlySpan<TItem> second))
            return CompareSpans(first, second, depth);

        IList left = AsList(x), right = AsList(y);
        for (int i = 0; i < left.Count && i < right.Count; i++)
        {
            int sign = CompareItems((TItem)left[i]!, (TItem)right[i]!, depth + 1);
            if (sign != 0)
                return sign;
        }
        return left.Count - right.Count;
    }

    private InvalidOperationException SubclassRefusal(Type subclass) =>
        new Refusal(new(subclass, "A subclass of a list may hold more than its items."), null).OfValue(subclass, Type);

    private bool IsDefault(object value) => _isImmutableArray && Types.NullIfDefaultArray(value) is null;
}
