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

        public ReadOnlySpan<T> Items => _items.AsSpan(0, Count);

        /// <summary>Takes an item that belongs in this slot of the batch, and at this place in the set.</summary>
        public void Insert(int slot, int place, T item)
        {
            // Only a comparer that contradicts itself could put the places out of order.
            place = Math.Max(place, slot > 0 ? _places[slot - 1] : 0);
            place = Math.Min(place, slot < Count ? _places[slot] : place);
            InsertInto(_items, slot, item);
            InsertInto(_places, slot, place);
            Count++;
        }

        /// <summary>The set with these additions, which leaves the batch empty.</summary>
        public ListSet<T> MoveInto(ListSet<T> set)
        {
            Span<T> items = _items.AsSpan(0, Count);
            if (Count > MaxSingleEdits)
            {
                int[] indices = [.. _places.Take(Count).Select((place, earlier) => place + earlier)];
                PendingEdits<T> edits = set.Edits, grown = edits.InsertAll(items.ToArray(), indices);
                grown.Growing.TakeOver(ref edits.Growing, items);
                set = new(grown);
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

        private void InsertInto<TSlot>(TSlot[] slots, int index, TSlot value)
        {
            slots.AsSpan(index, Count - index).CopyTo(slots.AsSpan(index + 1));
            slots[index] = value;
        }
    }
}
