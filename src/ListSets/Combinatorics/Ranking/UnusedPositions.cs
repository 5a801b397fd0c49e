namespace ListSets;

/// <summary>The positions below n that a row has not yet taken, and the index of each among them.</summary>
internal abstract class UnusedPositions
{
    /// <summary>All n, of which k will be taken. A short row from a long source pays nothing for the source.</summary>
    public static UnusedPositions Of(int n, int k) => (long)k * k / 64 <= n ? new ByTaken(k) : new ByCounts(n);

    /// <summary>Takes the position at an index, and returns it.</summary>
    public abstract int TakeAt(int index);

    /// <summary>Takes a position, and returns the index that it had.</summary>
    public abstract int Take(int position);

    /// <summary>A sorted list of the positions taken.</summary>
    private sealed class ByTaken(int capacity) : UnusedPositions
    {
        private readonly int[] _taken = new int[capacity];
        private int _count;

        public override int TakeAt(int index)
        {
            int position = Positions.Survivor(_taken.AsSpan(0, _count), index);
            Insert(position - index, position);
            return position;
        }

        public override int Take(int position)
        {
            int takenBelow = ~Positions.Search(_taken.AsSpan(0, _count), position);
            Insert(takenBelow, position);
            return position - takenBelow;
        }

        private void Insert(int slot, int position)
        {
            Array.Copy(_taken, slot, _taken, slot + 1, _count++ - slot);
            _taken[slot] = position;
        }
    }

    /// <summary>A Fenwick tree: entry i counts the taken among the last LowestBit(i) positions below i.</summary>
    private sealed class ByCounts(int n) : UnusedPositions
    {
        private readonly int[] _taken = new int[n + 1];

        public override int TakeAt(int index)
        {
            int position = 0;
            for (int width = 1 << 30; width > 0; width /= 2)
            {
                if (width < _taken.Length - position && width - _taken[position + width] <= index)
                {
                    position += width;
                    index -= width - _taken[position];
                }
            }
            Mark(position);
            return position;
        }

        public override int Take(int position)
        {
            int index = position;
            for (int i = position; i > 0; i -= i & -i)
                index -= _taken[i];
            Mark(position);
            return index;
        }

        private void Mark(int position)
        {
            for (long i = position + 1; i < _taken.Length; i += i & -i)
                _taken[i]++;
        }
    }
}
