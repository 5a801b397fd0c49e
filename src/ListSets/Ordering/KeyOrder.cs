using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Orders and hashes values by a key. Null comes first, and is not shown to the selector.</summary>
internal sealed partial class KeyOrder<T, TKey>(Func<T, TKey> selector, IComparer<TKey> keys)
    : IComparer<T>, IEqualityComparer<T>
{
    private readonly Func<T, TKey> _selector = selector;
    private readonly IComparer<TKey> _keys = keys;
    private readonly HashOrder<TKey>? _byHash = keys as HashOrder<TKey>;
    private StrongBox<InlineHash<TKey>>? _hashOfKey;

    public int Compare(T? x, T? y)
    {
        if (x is null || y is null)
            return Shape.NullsFirst(x is null, y is null);

        TKey left = _selector(x), right = _selector(y);
        return _byHash is null ? _keys.Compare(left, right) : _byHash.Compare(left, right, Role.Key);
    }

    public bool Equals(T? x, T? y) => Compare(x, y) == 0;

    public int GetHashCode(T obj) =>
        obj is null ? 0 : (_hashOfKey ??= new(new(_keys))).Value.Of(HashState.Whole, _selector(obj)).Value;

    public override bool Equals(object? obj) =>
        obj is KeyOrder<T, TKey> other && _selector.Equals(other._selector) && _keys.Equals(other._keys);

    // A delegate's hash ignores its method, and sets under two comparers are ordered by the comparers' hashes.
    public override int GetHashCode() =>
        Hashing.Mix(Hashing.Mix(_selector.GetHashCode(), _selector.Method.GetHashCode()), _keys.GetHashCode());
}
