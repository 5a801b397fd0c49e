using System.Collections;
using System.Diagnostics;

namespace ListSets;

public sealed partial class ListSet<T>
{
    /// <summary>A builder that starts with this set's elements and comparer. O(1).</summary>
    public Builder ToBuilder() => new(this);

    /// <summary>A mutable set. Not for sharing between threads.</summary>
    /// <remarks>Each member costs what the set's does. One that throws leaves the builder as it was.</remarks>
    [DebuggerDisplay("Count = {Count}")]
    [DebuggerTypeProxy(typeof(ElementsView<>))]
    public sealed class Builder : ISet<T>, IReadOnlyCollection<T>
    {
        private ListSet<T> _set;

        internal Builder(ListSet<T> start) => _set = start;

        /// <inheritdoc cref="ListSet{T}.Count"/>
        public int Count => _set.Count;

        /// <inheritdoc cref="ListSet{T}.Min"/>
        public T Min => _set.Min;

        /// <inheritdoc cref="ListSet{T}.Max"/>
        public T Max => _set.Max;

        /// <inheritdoc cref="ListSet{T}.Comparer"/>
        public IComparer<T> Comparer => _set.Comparer;

        bool ICollection<T>.IsReadOnly => false;

        /// <summary>Adds the item unless an equal one is present, and says whether it did.</summary>
        public bool Add(T item) => Become(_set.Add(item));

        /// <summary>Removes the element equal to the item, and says whether there was one.</summary>
        public bool Remove(T item) => Become(_set.Remove(item));

        /// <summary>Removes every element.</summary>
        public void Clear() => _set = _set.Clear();

        /// <summary>Adds each of the other's elements that is not present.</summary>
        public void UnionWith(IEnumerable<T> other) => _set = _set.Union(other);

        /// <summary>Removes the elements that the other lacks.</summary>
        public void IntersectWith(IEnumerable<T> other) => _set = _set.Intersect(other);

        /// <summary>Removes the elements that the other has.</summary>
        public void ExceptWith(IEnumerable<T> other) => _set = _set.Subtract(other);

        /// <summary>Removes the elements that the other has, and adds the rest of the other's.</summary>
        public void SymmetricExceptWith(IEnumerable<T> other) => _set = _set.SymmetricExcept(other);

        /// <inheritdoc cref="ListSet{T}.Contains"/>
        public bool Contains(T item) => _set.Contains(item);

        /// <inheritdoc cref="ListSet{T}.IsSubsetOf"/>
        public bool IsSubsetOf(IEnumerable<T> other) => _set.IsSubsetOf(other);

        /// <inheritdoc cref="ListSet{T}.IsProperSubsetOf"/>
        public bool IsProperSubsetOf(IEnumerable<T> other) => _set.IsProperSubsetOf(other);

        /// <inheritdoc cref="ListSet{T}.IsSupersetOf"/>
        public bool IsSupersetOf(IEnumerable<T> other) => _set.IsSupersetOf(other);

        /// <inheritdoc cref="ListSet{T}.IsProperSupersetOf"/>
        public bool IsProperSupersetOf(IEnumerable<T> other) => _set.IsProperSupersetOf(other);

        /// <inheritdoc cref="ListSet{T}.Overlaps"/>
        public bool Overlaps(IEnumerable<T> other) => _set.Overlaps(other);

        /// <inheritdoc cref="ListSet{T}.SetEquals"/>
        public bool SetEquals(IEnumerable<T> other) => _set.SetEquals(other);

        /// <summary>Copies the elements into the array, in ascending order. O(n).</summary>
        public void CopyTo(T[] array, int arrayIndex) => ((ICollection<T>)_set).CopyTo(array, arrayIndex);

        /// <summary>The set of the present elements, which later changes do not affect. O(1).</summary>
        public ListSet<T> ToImmutable() => _set;

        /// <summary>The same as <see cref="ToImmutable"/>, so it keeps the comparer.</summary>
        public ListSet<T> ToListSet() => ToImmutable();

        /// <summary>Walks the elements present now, in ascending order. The builder may change meanwhile.</summary>
        public IEnumerator<T> GetEnumerator() => ToImmutable().GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        void ICollection<T>.Add(T item) => Add(item);

        private bool Become(ListSet<T> next)
        {
            bool changed = !ReferenceEquals(next, _set);
            _set = next;
            return changed;
        }
    }
}
