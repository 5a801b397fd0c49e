namespace ListSets;

/// <summary>A key and its value. The hash is kept so that merging never has to compute it again.</summary>
internal readonly struct Entry<TKey, TValue>(uint hash, TKey key, TValue value)
{
    public readonly uint Hash = hash;
    public readonly TKey Key = key;
    public readonly TValue Value = value;

    public Entry<TKey, T> With<T>(T value) => new(Hash, Key, value);

    public KeyValuePair<TKey, TValue> ToPair() => new(Key, Value);

    public bool Holds(TValue value) => EqualityComparer<TValue>.Default.Equals(Value, value);
}

/// <summary>Settles two entries with equal keys, the earlier first. Null drops the key.</summary>
internal delegate Entry<TKey, TValue>? Resolver<TKey, TValue>(Entry<TKey, TValue> earlier, Entry<TKey, TValue> later);
