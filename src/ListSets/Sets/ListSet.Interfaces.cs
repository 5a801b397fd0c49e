namespace ListSets;

public sealed partial class ListSet<T> : IImmutableSet<T>, IList<T>
{
    bool ICollection<T>.IsReadOnly => true;

    T IList<T>.this[int index]
    {
        get => this[index];
        set => throw Immutable();
    }

    int IList<T>.IndexOf(T item) => Math.Max(-1, IndexOf(item));

    void IList<T>.Insert(int index, T item) => throw Immutable();

    void IList<T>.RemoveAt(int index) => throw Immutable();

    IImmutableSet<T> IImmutableSet<T>.Add(T value) => Add(value);

    IImmutableSet<T> IImmutableSet<T>.Remove(T value) => Remove(value);

    IImmutableSet<T> IImmutableSet<T>.Clear() => Clear();

    IImmutableSet<T> IImmutableSet<T>.Union(IEnumerable<T> other) => Union(other);

    IImmutableSet<T> IImmutableSet<T>.Intersect(IEnumerable<T> other) => Intersect(other);

    IImmutableSet<T> IImmutableSet<T>.Except(IEnumerable<T> other) => Except(other);

    IImmutableSet<T> IImmutableSet<T>.SymmetricExcept(IEnumerable<T> other) => SymmetricExcept(other);

    void ICollection<T>.CopyTo(T[] array, int arrayIndex)
    {
        Guard.Room(array, arrayIndex, Count);
        for (int written = 0; written < Count;)
        {
            Stretch<T> stretch = Around(written);
            Array.Copy(stretch.Array, stretch.At, array, arrayIndex + written, stretch.After + 1);
            written += stretch.After + 1;
        }
    }

    void ICollection<T>.Add(T item) => throw Immutable();

    bool ICollection<T>.Remove(T item) => throw Immutable();

    void ICollection<T>.Clear() => throw Immutable();

    private static NotSupportedException Immutable() =>
        new("A ListSet cannot change. Use the set that its own Add, Remove or Clear returns.");
}
