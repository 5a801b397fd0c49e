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
        public T Min => Flush().Min;

        /// <inheritdoc cref="ListSet{T}.Max"/>
        public T Max => Flush().Max;

        /// <inheritdoc cref="ListSet{T}.Comparer"/>
        public IComparer<T> Comparer => _set.Comparer;

        bool ICollection<T>.IsReadOnly => false;

        /// <inheritdoc cref="ListSet{T}.this[int]"/>
        public T this[int index] => Flush()[index];

        /// <summary>Adds the item unless an equal one is present, and says whether it did.</summary>
        public bool Add(T item)
        {
            if (_set.Count < MinCountForEdits)
                return Change(item, static (set, item) => set.Add(item));

            _set.Kernel.RequireOrder(item, Count);
            if (_set.IsIndexed(item, _set.EditsAtHand))
                return false;

            _batch ??= new();
            if (!TryLocate(item, out int position, out int slot))
            {
                _ = _set.IndexForLookup(out _);
                return false;
            }

            _batch.Insert(slot, position, item);
            if (_batch.IsFull)
                _set = _batch.MoveInto(_set);
            return true;
        }

        /// <summary>Removes the element equal to the item, and says whether there was one.</summary>
        public bool Remove(T item) => Change(item, static (set, item) => set.Remove(item));

        /// <summary>Removes every element.</summary>
        public void Clear() => _set = Flush().Clear();

        /// <summary>Adds each of the other's elements that is not present.</summary>
        public void UnionWith(IEnumerable<T> other) => MergeWith(other, Keep.Union);

        /// <summary>Removes the elements that the other lacks.</summary>
        public void IntersectWith(IEnumerable<T> other) => MergeWith(other, Keep.Both);

        /// <summary>Removes the elements that the other has.</summary>
        public void ExceptWith(IEnumerable<T> other) => MergeWith(other, Keep.LeftOnly);

        /// <summary>Removes the elements that the other has, and adds the rest of the other's.</summary>
        public void SymmetricExceptWith(IEnumerable<T> other) => MergeWith(other, Keep.EitherAlone);

        /// <inheritdoc cref="ListSet{T}.Contains"/>
        public bool Contains(T item)
        {
            while (true)
            {
                ListSet<T> set = _set;
                int count = _batch?.Count ?? 0;
                bool isPresent = set.Contains(item) || (count > 0 && set.Kernel.Search(_batch!.Items, item) >= 0);
                if (IsStill(set, count))
                    return isPresent;
            }
        }

        /// <inheritdoc cref="ListSet{T}.IndexOf(T)"/>
        public int IndexOf(T item) => Flush().IndexOf(item);

        /// <inheritdoc cref="ListSet{T}.TryGetValue"/>
        public bool TryGetValue(T equalValue, out T actualValue) => Flush().TryGetValue(equalValue, out actualValue);

        /// <summary>The elements present now, in descending order, lazily. Amortised O(1) to start.</summary>
        public IEnumerable<T> Reverse() => Flush().Reverse();

        /// <inheritdoc cref="ListSet{T}.IsSubsetOf"/>
        public bool IsSubsetOf(IEnumerable<T> other) => Read(other).IsSupersetOf(Flush());

        /// <inheritdoc cref="ListSet{T}.IsProperSubsetOf"/>
        public bool IsProperSubsetOf(IEnumerable<T> other) => Read(other).IsProperSupersetOf(Flush());

        /// <inheritdoc cref="ListSet{T}.IsSupersetOf"/>
        public bool IsSupersetOf(IEnumerable<T> other)
        {
            ArgumentNullException.ThrowIfNull(other);
            return other is ListSet<T> ? Flush().IsSupersetOf(other) : other.All(Contains);
        }

        /// <inheritdoc cref="ListSet{T}.IsProperSupersetOf"/>
        public bool IsProperSupersetOf(IEnumerable<T> other) => Read(other).IsProperSubsetOf(Flush());

        /// <inheritdoc cref="ListSet{T}.Overlaps"/>
        public bool Overlaps(IEnumerable<T> other)
        {
            ArgumentNullException.ThrowIfNull(other);
            return other is ListSet<T> ? Flush().Overlaps(other) : other.Any(Contains);
        }

        /// <inheritdoc cref="ListSet{T}.SetEquals"/>
        public bool SetEquals(IEnumerable<T> other) => Read(other).SetEquals(Flush());

        /// <summary>Copies the elements into the array, in ascending order. O(n).</summary>
        public void CopyTo(T[] array, int arrayIndex) => ((ICollection<T>)Flush()).CopyTo(array, arrayIndex);

        /// <summary>The set of the present elements, which later changes do not affect. Amortised O(1).</summary>
        public ListSet<T> ToImmutable() => Flush();

        /// <summary>The same as <see cref="ToImmutable"/>, so it keeps the comparer.</summary>
        public ListSet<T> ToListSet() => ToImmutable();

        /// <summary>Walks the elements present now, in ascending order. The builder may change meanwhile.</summary>
        public IEnumerator<T> GetEnumerator() => ToImmutable().GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        void ICollection<T>.Add(T item) => Add(item);

        /// <summary>Empties the batch into the set, and returns that.</summary>
        private ListSet<T> Flush()
        {
            if (_batch is { Count: > 0 })
                _set = _batch.MoveInto(_set);
            return _set;
        }

        // Reading a sequence may change the builder, so it comes before any look at the elements.
        private ListSet<T> Read(IEnumerable<T> other) => _set.InOwnOrder(other);

        private void MergeWith(IEnumerable<T> other, Keep keep) =>
            Change((Other: Read(other), Keep: keep), static (set, merge) => set.Merge(merge.Other, merge.Keep));

        /// <summary>Applies a change, afresh if the comparer changed the builder meanwhile.</summary>
        private bool Change<TArgument>(TArgument argument, Func<ListSet<T>, TArgument, ListSet<T>> change)
        {
            ListSet<T> before, after;
            do
            {
                before = Flush();
                after = change(before, argument);
            }
            while (!ReferenceEquals(before, Flush()));

            _set = after;
            return !ReferenceEquals(before, after);
        }

        /// <summary>Finds where an item belongs in the set and in the batch, unless either has it.</summary>
        private bool TryLocate(T item, out int position, out int slot)
        {
            while (true)
            {
                ListSet<T> set = _set;
                int count = _batch!.Count;
                position = ~set.SearchToKeep(item);
                slot = position < 0 ? -1 : ~set.Kernel.SearchToKeep(_batch.Items, item);
                if (IsStill(set, count))
                    return slot >= 0;
            }
        }

        // The comparer may have changed the builder.
        private bool IsStill(ListSet<T> set, int batched) =>
            ReferenceEquals(set, _set) && batched == (_batch?.Count ?? 0);
    }
}
