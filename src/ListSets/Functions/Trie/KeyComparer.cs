using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Hashes and compares keys, with no interface call under the default comparer of a value type.</summary>
internal readonly struct KeyComparer<TKey>
    where TKey : notnull
{
    private readonly IEqualityComparer<TKey>? _custom;

    public KeyComparer(IEqualityComparer<TKey>? comparer)
    {
        bool isDefault = ReferenceEquals(comparer, EqualityComparer<TKey>.Default)
            || ReferenceEquals(comparer, StringComparer.Ordinal);
        _custom = isDefault ? null : comparer;
    }

    public IEqualityComparer<TKey> Comparer => _custom ?? EqualityComparer<TKey>.Default;

    public bool IsSameAs(KeyComparer<TKey> other) => Equals(_custom, other._custom);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Hash(TKey key, string parameterName = "key")
    {
        // Testing the type first keeps unoptimised code from boxing the key.
        if (Traits.CanBeNull && key is null)
            throw NullKey(parameterName);
        if (_custom is not null)
            return (uint)_custom.GetHashCode(key);
        return typeof(TKey).IsValueType && Traits.IsLongInteger ? HashAllBits(key) : (uint)key.GetHashCode();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Matches<TValue>(in Entry<TKey, TValue> entry, uint hash, TKey key) =>
        entry.Hash == hash && AreEqual(entry.Key, key);

    public int IndexOf<TValue>(Entry<TKey, TValue>[] bucket, uint hash, TKey key)
    {
        int index = bucket.Length - 1;
        while (index >= 0 && !Matches(bucket[index], hash, key))
            index--;
        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool AreEqual(TKey x, TKey y) =>
        _custom is null ? EqualityComparer<TKey>.Default.Equals(x, y) : _custom.Equals(x, y);

    // A long's own hash is its halves xored, so two small numbers packed into one collide by the thousand.
    private static uint HashAllBits(TKey key)
    {
        ulong bits = Unsafe.As<TKey, ulong>(ref key);
        return (uint)bits + (uint)(((bits >> 32) * Hashing.GoldenRatio) >> 32);
    }

    private static ArgumentNullException NullKey(string parameterName) => new(parameterName, "A key cannot be null.");

    private static class Traits
    {
        public static readonly bool CanBeNull = default(TKey) is null;

        // An enum has the code of its underlying type.
        public static readonly bool IsLongInteger = Type.GetTypeCode(typeof(TKey)) is TypeCode.Int64 or TypeCode.UInt64
            || (IntPtr.Size == 8 && (typeof(TKey) == typeof(nint) || typeof(TKey) == typeof(nuint)));
    }
}
