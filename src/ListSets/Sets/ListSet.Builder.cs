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
        // The elements are those of the set and of the batch, which only a large builder has.
        private ListSet<T> _set;
        private AddBatch? _batch;

        internal Builder(ListSet<T> start) => _set = start;

        /// <inheritdoc cref="ListSet{T}.Count"/>
        public int Count => _set.Count + (_batch?.Count ?? 0);

        /// <inheritdoc cref="ListSet{T}.Min"/>
        public T Min => Set.Min;

        /// <inheritdoc cref="ListSet{T}.Max"/>
        public T Max => Set.Max;

        /// <inheritdoc cref="ListSet{T}.Comparer"/>
        public IComparer<T> Comparer => _set.Comparer;

        bool ICollection<T>.IsReadOnly => false;

        private ListSet<T> Set => _batch is { Count: > 0 } ? _set = _batch.MoveInto(_set) : _set;

        /// <summary>Adds the item unless an equal one is present, and says whether it did.</summary>
        public bool Add(T item)
        {
            if (_set.Count < MinCountForEdits)
                return Become(_set.Add(item));

            _batch ??= new();
            return _batch.TryAdd(_batch.IsFull ? Set : _set, item);
        }

        /// <summary>Removes the element equal to the item, and says whether there was one.</summary>
        public bool Remove(T item) => Become(Set.Remove(item));

        /// <summary>Removes every element.</summary>
        public void Clear() => Become(Set.Clear());

        /// <summary>Adds each of the other's elements that is not present.</summary>
        public void UnionWith(IEnumerable<T> other) => Become(Set.Union(other));

        /// <summary>Removes the elements that the other lacks.</summary>
        public void IntersectWith(IEnumerable<T> other) => Become(Set.Intersect(other));

        /// <summary>Removes the elements that the other has.</summary>
        public void ExceptWith(IEnumerable<T> other) => Become(Set.Subtract(other));

        /// <summary>Removes the elements that the other has, and adds the rest of the other's.</summary>
        public void SymmetricExceptWith(IEnumerable<T> other) => Become(Set.SymmetricExcept(other));

        /// <inheritdoc cref="ListSet{T}.Contains"/>
        public bool Contains(T item) => Set.Contains(item);

        /// <inheritdoc cref="ListSet{T}.IsSubsetOf"/>
        public bool IsSubsetOf(IEnumerable<T> other) => Set.IsSubsetOf(other);

        /// <inheritdoc cref="ListSet{T}.IsProperSubsetOf"/>
        public bool IsProperSubsetOf(IEnumerable<T> other) => Set.IsProperSubsetOf(other);

        /// <inheritdoc cref="ListSet{T}.IsSupersetOf"/>
        public bool IsSupersetOf(IEnumerable<T> other) => Set.IsSupersetOf(other);

        /// <inheritdoc cref="ListSet{T}.IsProperSupersetOf"/>
        public bool IsProperSupersetOf(IEnumerable<T> other) => Set.IsProperSupersetOf(other);

        /// <inheritdoc cref="ListSet{T}.Overlaps"/>
        public bool Overlaps(IEnumerable<T> other) => Set.Overlaps(other);

        /// <inheritdoc cref="ListSet{T}.SetEquals"/>
        public bool SetEquals(IEnumerable<T> other) => Set.SetEquals(other);

        /// <summary>Copies the elements into the array, in ascending order. O(n).</summary>
        public void CopyTo(T[] array, int arrayIndex) => ((ICollection<T>)Set).CopyTo(array, arrayIndex);

        /// <summary>The set of the present elements, which later changes do not affect. Amortised O(1).</summary>
        public ListSet<T> ToImmutable() => Set;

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
