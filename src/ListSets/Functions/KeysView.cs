using System.Collections;

namespace ListSets;

/// <summary>A function's keys as a read-only collection, which looks a key up by the function's comparer.</summary>
internal sealed class KeysView<TKey, TValue>(PartialFunction<TKey, TValue> function) : ICollection<TKey>
    where TKey : notnull
{
    public int Count => function.Count;

    public bool IsReadOnly => true;

    public bool Contains(TKey item) => function.ContainsKey(item);

    public void CopyTo(TKey[] array, int arrayIndex) =>
        function.Keys.ToArray().CopyTo(Guard.Room(array, arrayIndex, Count), arrayIndex);

    public IEnumerator<TKey> GetEnumerator() => function.Keys.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public void Add(TKey item) => throw ReadOnly();

    public bool Remove(TKey item) => throw ReadOnly();

    public void Clear() => throw ReadOnly();

    private static NotSupportedException ReadOnly() => new("The keys cannot change here. Change the builder instead.");
}
