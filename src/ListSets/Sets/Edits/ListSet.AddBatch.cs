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
        private readonly int[] _positions = new int[Capacity];

        public int Count { get; private set; }

        public bool IsFull => Count == Capacity;

        public ReadOnlySpan<T> Items => _items.AsSpan(0, Count);

        /// <summary>Takes an item that belongs in this slot of the batch, and at this position in the set.</summary>
        public void Insert(int slot, int position, T item)
        {
            // Only a comparer that contradicts itself could put the positions out of order.
            position = Math.Max(position, slot > 0 ? _positions[slot - 1] : 0);
            position = Math.Min(position, slot < Count ? _positions[slot] : position);
            InsertInto(_items, slot, item);
            InsertInto(_positions, slot, position);
            Count++;
        }

        /// <summary>The set with these additions, which leaves the batch empty.</summary>
        public ListSet<T> MoveInto(ListSet<T> set)
        {
            Span<T> items = _items.AsSpan(0, Count);
            if (Count > MaxSingleEdits)
            {
                int[] indices = [.. _positions.Take(Count).Select((position, earlier) => position + earlier)];
                PendingEdits<T> edits = set.Edits, grown = edits.InsertAll(items.ToArray(), indices);
                grown.Growing.TakeOver(ref edits.Growing, items);
                set = new(grown);
            }
            else
            {
                for (int i = 0; i < Count; i++)
                    set = set.InsertAt(_positions[i] + i, items[i]);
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
