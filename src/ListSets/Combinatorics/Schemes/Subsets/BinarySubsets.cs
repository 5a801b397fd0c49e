using System.Numerics;

namespace ListSets;

/// <summary>Bit i of the rank selects element i.</summary>
internal sealed class BinarySubsets(int n) : PowerSetScheme(n)
{
    public override BigInteger Rank(int[] positions) => MaskOf(positions);

    public override int[] Unrank(BigInteger rank) => BitsOf(rank);

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => new Stepper<T>(items, positions);

    // Adding one to the mask clears its trailing ones and sets the next bit. With the row kept at the right
    // end of the buffer, that is one store.
    private sealed class Stepper<T> : Cursor<T>
    {
        // The first 64 elements, and their part of the mask. Positions is kept up only for the elements after them.
        private readonly T[] _lowItems;
        private ulong _lowBits;

        public Stepper(T[] items, int[] positions)
            : base(items, items.Length)
        {
            Load(positions, items.Length - positions.Length);
            _lowItems = [.. items.Take(64)];
            _lowBits = positions.Where(position => position < 64).Aggregate(0UL, (mask, position) => mask | (1UL << position));
        }

        public override bool Step()
        {
            int ones = BitOperations.TrailingZeroCount(++_lowBits);
            T[] items = _lowItems;
            if ((uint)ones >= (uint)items.Length)
                return CarryPastLowBits(ones);

            T item = items[ones];
            int start = Start += ones - 1;
            Buffer[start] = item;
            return true;
        }

        private bool CarryPastLowBits(int ones)
        {
            while (Start + ones < End && Positions[Start + ones] == ones)
                ones++;
            if (ones == Items.Length)
                return false;
            Place(Start += ones - 1, ones);
            return true;
        }
    }
}
