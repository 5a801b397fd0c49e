using System.Collections;
using System.Diagnostics;

namespace ListSets;

public sealed partial class ListSet<T>
{
    /// <summary>A builder that starts with this set's elements and comparer. O(1).</summary>
    public Builder ToBuilder() => new(this);

    /// <summary>A mutable set, which edits in place what it alone has. Not for sharing between threads.</summary>
    /// <remarks>Each member costs what the set's does. One that throws leaves the builder as it was.</remarks>
    [DebuggerDisplay("Count = {Count}")]
    [DebuggerTypeProxy(typeof(ElementsView<>))]
    public sealed class Builder : ISet<T>, IReadOnlyCollection<T>
    {
        private ListSet<T> _set;

        // Whether nobody else has seen the set, so that its tree may be edited in place.
        private bool _ownsSet;

        // A comparer may call back into the builder. No edit is then made in place, under a search that is going on.
        private int _searchesUnderWay;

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

        private bool CanEditInPlace => _ownsSet && _searchesUnderWay == 0;

        /// <inheritdoc cref="ListSet{T}.this[int]"/>
        public T this[int index] => _set[index];

        /// <summary>Adds the item unless an equal one is present, and says whether it did.</summary>
        public bool Add(T item)
        {
            if (_set.Count < MinCountForTree)
                return Change(item, static (set, item) => set.Add(item));

            (int place, GrowingIndex<T> growing) = Ask(item, static (set, item) =>
                set.PlaceOfNew(item) is int place and >= 0 ? (place, set.HandOnIndex(item)) : (-1, default));
            if (place >= 0)
                (_set, _ownsSet) = (_set.InsertAt(place, item, growing, CanEditInPlace), true);
            return place >= 0;
        }

        /// <summary>Removes the element equal to the item, and says whether there was one.</summary>
        public bool Remove(T item)
        {
            int index = IndexOf(item);
            if (index >= 0)
                (_set, _ownsSet) = (_set.RemoveAt(index, CanEditInPlace), true);
            return index >= 0;
        }

        /// <summary>Removes every element.</summary>
        public void Clear() => _set = _set.Clear();

        /// <summary>Adds each of the other's elements that is not present.</summary>
        public void UnionWith(IEnumerable<T> other) => MergeWith(other, Keep.Union);

        /// <summary>Removes the elements that the other lacks.</summary>
        public void IntersectWith(IEnumerable<T> other) => MergeWith(other, Keep.Both);

        /// <summary>Removes the elements that the other has.</summary>
        public void ExceptWith(IEnumerable<T> other) => MergeWith(other, Keep.LeftOnly);

        /// <summary>Removes the elements that the other has, and adds the rest of the other's.</summary>
        public void SymmetricExceptWith(IEnumerable<T> other) => MergeWith(other, Keep.EitherAlone);

        /// <inheritdoc cref="ListSet{T}.Contains"/>
        public bool Contains(T item) => Ask(item, static (set, item) => set.Contains(item));

        /// <inheritdoc cref="ListSet{T}.IndexOf(T)"/>
        public int IndexOf(T item) => Ask(item, static (set, item) => set.IndexOf(item));

        /// <inheritdoc cref="ListSet{T}.TryGetValue"/>
        public bool TryGetValue(T equalValue, out T actualValue)
        {
            (bool isFound, actualValue) = Ask(equalValue, static (set, item) => (set.TryGetValue(item, out T own), own));
            return isFound;
        }

        /// <summary>The elements present now, in descending order, lazily. O(1) to start.</summary>
        public IEnumerable<T> Reverse() => ToImmutable().Reverse();

        /// <inheritdoc cref="ListSet{T}.IsSubsetOf"/>
        public bool IsSubsetOf(IEnumerable<T> other) => Read(other).IsSupersetOf(ToImmutable());

        /// <inheritdoc cref="ListSet{T}.IsProperSubsetOf"/>
        public bool IsProperSubsetOf(IEnumerable<T> other) => Read(other).IsProperSupersetOf(ToImmutable());

        /// <inheritdoc cref="ListSet{T}.IsSupersetOf"/>
        public bool IsSupersetOf(IEnumerable<T> other)
        {
            ArgumentNullException.ThrowIfNull(other);
            return other is ListSet<T> ? ToImmutable().IsSupersetOf(other) : other.All(Contains);
        }

        /// <inheritdoc cref="ListSet{T}.IsProperSupersetOf"/>
        public bool IsProperSupersetOf(IEnumerable<T> other) => Read(other).IsProperSubsetOf(ToImmutable());

        /// <inheritdoc cref="ListSet{T}.Overlaps"/>
        public bool Overlaps(IEnumerable<T> other)
        {
            ArgumentNullException.ThrowIfNull(other);
            return other is ListSet<T> ? ToImmutable().Overlaps(other) : other.Any(Contains);
        }

        /// <inheritdoc cref="ListSet{T}.SetEquals"/>
        public bool SetEquals(IEnumerable<T> other) => Read(other).SetEquals(ToImmutable());

        /// <summary>Copies the elements into the array, in ascending order. O(n).</summary>
        public void CopyTo(T[] array, int arrayIndex) => ((ICollection<T>)ToImmutable()).CopyTo(array, arrayIndex);

        /// <summary>The set of the present elements, which later changes do not affect. O(1).</summary>
        public ListSet<T> ToImmutable()
        {
            _ownsSet = false;
            return _set;
        }

        /// <summary>The same as <see cref="ToImmutable"/>, so it keeps the comparer.</summary>
        public ListSet<T> ToListSet() => ToImmutable();

        /// <summary>Walks the elements present now, in ascending order. The builder may change meanwhile.</summary>
        public IEnumerator<T> GetEnumerator() => ToImmutable().GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        void ICollection<T>.Add(T item) => Add(item);

        // Reading a sequence may change the builder, so it comes before any look at the elements.
        private ListSet<T> Read(IEnumerable<T> other) => _set.InOwnOrder(other);

        private void MergeWith(IEnumerable<T> other, Keep keep) =>
            Change((Other: Read(other), Keep: keep), static (set, merge) => set.Merge(merge.Other, merge.Keep));

        /// <summary>Replaces the set with a changed one, and says whether that is another set.</summary>
        private bool Change<TArgument>(TArgument argument, Func<ListSet<T>, TArgument, ListSet<T>> change)
        {
            ListSet<T> changed = Ask(argument, change), before = _set;
            (_set, _ownsSet) = (changed, false);
            return !ReferenceEquals(before, changed);
        }

        /// <summary>Makes a call that may run the comparer, and makes it again if that changed the builder.</summary>
        private TResult Ask<TArgument, TResult>(TArgument argument, Func<ListSet<T>, TArgument, TResult> call)
        {
            _searchesUnderWay++;
            try
            {
                while (true)
                {
                    ListSet<T> asked = _set;
                    TResult result = call(asked, argument);
                    if (ReferenceEquals(asked, _set))
                        return result;
                }
            }
            finally
            {
                _searchesUnderWay--;
            }
        }
    }
}
