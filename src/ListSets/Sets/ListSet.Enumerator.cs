using System.Collections;

namespace ListSets;

public sealed partial class ListSet<T>
{
    /// <summary>Walks the elements in ascending order, without allocating.</summary>
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private T CurrentAt(int index) => (uint)index < (uint)Count ? At(index) : throw Guard.NoCurrent();

    /// <summary>Walks a set in ascending order.</summary>
    public struct Enumerator : IEnumerator<T>
    {
        private readonly ListSet<T> _set;

        // Empty while edits are pending. The walk then reads by index, so that only a long one folds them in.
        private readonly T[] _array;
        private readonly int _count;
        private int _index;

        internal Enumerator(ListSet<T> set)
        {
            _set = set;
            _array = set.HasPendingEdits ? [] : set.Items;
            _count = set.Count;
            _index = -1;
        }

        /// <inheritdoc/>
        public readonly T Current => (uint)_index < (uint)_array.Length ? _array[_index] : _set.CurrentAt(_index);

        readonly object? IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext() => _index < _count && ++_index < _count;

        void IEnumerator.Reset() => _index = -1;

        readonly void IDisposable.Dispose()
        {
        }
    }
}
