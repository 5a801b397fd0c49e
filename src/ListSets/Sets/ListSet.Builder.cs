using System.Collections;
using System.Diagnostics;

namespace ListSets;

public sealed partial class ListSet<T>
{
    /// <summary>A builder that starts with this set's elements and comparer. O(n log n).</summary>
    public Builder ToBuilder() => new(this);

    /// <summary>A mutable set for loops, where each <see cref="ListSet{T}.Add"/> would copy the array. Not for sharing between threads.</summary>
    [DebuggerDisplay("Count = {Count}")]
    [DebuggerTypeProxy(typeof(ElementsView<>))]
    public sealed class Builder : IReadOnlyCollection<T>
    {
        private readonly SortedSet<T> _elements;
        private ListSet<T> _snapshot;
        private bool _changed;

        internal Builder(ListSet<T> start)
        {
            _snapshot = start;
            _elements = new SortedSet<T>(start.Comparer);

            // One at a time, since the bulk constructor would wrap an exception from the comparer.
            foreach (T item in start)
                _elements.Add(item);
        }

        /// <summary>The number of elements. O(1).</summary>
        public int Count => _elements.Count;

        /// <summary>Adds the item unless an equal one is present, and says whether it did. O(log n).</summary>
        public bool Add(T item)
        {
            _snapshot._kernel.RequireOrder(item);
            return Record(_elements.Add(item));
        }

        /// <summary>Removes the element equal to the item, and says whether there was one. O(log n).</summary>
        public bool Remove(T item) => Record(_elements.Remove(item));

        /// <summary>Adds each of the items. If reading them throws, none is added. O(m log(n + m)).</summary>
        public void UnionWith(IEnumerable<T> other)
        {
            foreach (T item in _snapshot.InOwnOrder(other))
                Record(_elements.Add(item));
        }

        /// <summary>Whether an element equal to the item is present. O(log n).</summary>
        public bool Contains(T item) => _elements.Contains(item);

        /// <summary>The set of the present elements, which later changes do not affect. O(n), or O(1) if nothing changed.</summary>
        public ListSet<T> ToImmutable()
        {
            if (_changed)
                _snapshot = _snapshot.WithSortedUnchecked([.. _elements]);
            _changed = false;
            return _snapshot;
        }

        /// <summary>The same as <see cref="ToImmutable"/>, so it keeps the comparer.</summary>
        public ListSet<T> ToListSet() => ToImmutable();

        /// <summary>Walks the elements present now, in ascending order. The builder may change meanwhile.</summary>
        public IEnumerator<T> GetEnumerator() => ToImmutable().GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        private bool Record(bool changed)
        {
            _changed |= changed;
            return changed;
        }
    }
}
