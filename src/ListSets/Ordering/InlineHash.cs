using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>A hash on which values that a comparer calls equal agree. It adds nothing if none is known.</summary>
internal readonly struct InlineHash<T>
{
    private static readonly Hasher<T> Nothing = static (state, _) => state.AsPartial();

    private readonly Hasher<T>? _other;
    private readonly Order<T>? _order;

    public InlineHash(IComparer<T> comparer)
    {
        if (comparer is StringComparer && comparer.Equals(StringComparer.Ordinal))
            _other = static (state, text) => TextShape.Hash(state, Unsafe.As<string>(text), ignoreCase: false);
        else if (comparer is HashOrder<T> || !DefaultOrder<T>.Is(comparer))
            _other = OfferedBy(comparer);
        else if (DefaultOrder<T>.Shape is ComparableShape { HashCounts: false })
            _other = Nothing;
        else if (!typeof(T).IsValueType || !DefaultOrder<T>.Shape.HasPlainHash)
            _order = Order<T>.Default;
    }

    public bool AddsNothing => ReferenceEquals(_other, Nothing);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HashState Of(HashState state, T value)
    {
        if (_order is not null)
            return _order.Hash(state, value);
        return typeof(T).IsValueType && _other is null ? state.Visit(ScalarHash.Of(value)) : _other!(state, value);
    }

    // A user's promise is not enough for the index: a false one would give wrong answers only after many lookups.
    private static Hasher<T> OfferedBy(IComparer<T> comparer) => comparer switch
    {
        _ when comparer.Equals(StringComparer.OrdinalIgnoreCase) =>
            static (state, text) => TextShape.Hash(state, Unsafe.As<string>(text), ignoreCase: true),
        HashOrder<T> byHash => (state, value) => state.Visit(byHash.GetHashCode(value)),
        IEqualityComparer<T> equality => (state, value) =>
            state.AsPartial().Visit(state.IsBounded || value is null ? 0 : equality.GetHashCode(value)),
        _ => Nothing,
    };
}
