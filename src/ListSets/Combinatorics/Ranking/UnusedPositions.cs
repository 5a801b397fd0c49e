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

    /// <summary>A group of one seat for each position.</summary>
    private sealed class ByCounts(int n) : UnusedPositions
    {
        private readonly FreeCounts _free = new(Enumerable.Repeat(1, n));

        public override int TakeAt(int index)
        {
            int position = _free.GroupAt(index);
            _free.Take(position);
            return position;
        }

        public override int Take(int position)
        {
            _free.Take(position);
            return _free.Before(position);
        }
    }
}
