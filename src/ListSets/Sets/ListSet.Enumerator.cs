using System.Collections;
using System.Runtime.CompilerServices;

namespace ListSets;

public sealed partial class ListSet<T>
{
    /// <summary>Walks the elements in ascending order, without allocating.</summary>
    public Enumerator GetEnumerator() => new(this);

    // LINQ over a family's rows makes one for each, so it pays to be smaller and plainer than a boxed Enumerator.
    IEnumerator<T> IEnumerable<T>.GetEnumerator() =>
        ItemsAtHand is T[] items ? new ArrayEnumerator<T>(items) : GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Walks a set in ascending order.</summary>
    public struct Enumerator : IEnumerator<T>
    {
        private readonly ListSet<T> _set;

        // The stretch being read, which is the whole set unless the set is a tree, and how many elements follow it.
        private T[] _array;
        private int _index;
        private int _end;
        private int _remaining;

        internal Enumerator(ListSet<T> set)
        {
            _set = set;
            _array = set.ItemsAtHand ?? [];
            _index = -1;
            _end = _array.Length;
            _remaining = _end > 0 ? 0 : set.Count;
        }

        /// <inheritdoc/>
        public readonly T Current => (uint)_index < (uint)_array.Length ? _array[_index] : throw Guard.NoCurrent();

        readonly object? IEnumerator.Current => Current;

        /// <inheritdoc/>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            if (++_index < _end)
                return true;
            if (_remaining == 0)
            {
                (_index, _end) = (-1, 0);
                return false;
            }

            Stretch<T> next = _set.Around(_set.Count - _remaining);
            (_array, _index, _end) = (next.Array, next.At, next.At + next.After + 1);
            _remaining -= next.After + 1;
            return true;
        }

        void IEnumerator.Reset() => this = new(_set);

        readonly void IDisposable.Dispose()
        {
        }
    }
}
