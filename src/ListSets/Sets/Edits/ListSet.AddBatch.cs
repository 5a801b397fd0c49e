namespace ListSets;

public sealed partial class ListSet<T>
{
    /// <summary>
    /// A builder's latest additions, kept sorted in place, so that a run of them makes one version and not many.
    /// </summary>
    private sealed class AddBatch
    {
        private const int Capacity = 128;

        // Up to this many, single edits are quicker than a copy of the long patch.
        private const int MaxSingleEdits = 8;

        private readonly T[] _items = new T[Capacity];

        // The index of the element of the set that each goes before.
        private readonly int[] _places = new int[Capacity];

        public int Count { get; private set; }

        public bool IsFull => Count == Capacity;

        /// <summary>Takes the item, unless the set or the batch has an equal one.</summary>
        public bool TryAdd(ListSet<T> set, T item)
        {
            set.Kernel.RequireOrder(item);
            int place = ~set.Search(item);
            if (place < 0)
                return false;

            int slot = ~set.Kernel.Search(_items.AsSpan(0, Count), item);
            if (slot < 0)
                return false;

            // Only a comparer that contradicts itself could put the places out of order.
            place = Math.Max(place, slot > 0 ? _places[slot - 1] : 0);
            place = Math.Min(place, slot < Count ? _places[slot] : place);
            Insert(_items, slot, item);
            Insert(_places, slot, place);
            Count++;
            return true;
        }

        /// <summary>The set with these additions, which leaves the batch empty.</summary>
        public ListSet<T> MoveInto(ListSet<T> set)
        {
            Span<T> items = _items.AsSpan(0, Count);
            if (Count > MaxSingleEdits)
            {
                int[] indices = [.. _places.Take(Count).Select((place, earlier) => place + earlier)];
                set = new(set.Edits.InsertAll(items.ToArray(), indices));
            }
            else
            {
                for (int i = 0; i < Count; i++)
                    set = set.InsertAt(_places[i] + i, items[i]);
            }
            items.Clear();
            Count = 0;
            return set;
        }

        private void Insert<TSlot>(TSlot[] slots, int index, TSlot value)
        {
            slots.AsSpan(index, Count - index).CopyTo(slots.AsSpan(index + 1));
            slots[index] = value;
        }
    }
}
