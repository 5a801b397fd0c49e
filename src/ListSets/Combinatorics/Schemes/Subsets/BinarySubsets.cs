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
        private ulong _lowBits;

        public Stepper(T[] items, int[] positions)
            : base(items, items.Length)
        {
            Load(positions, items.Length - positions.Length);
            _lowBits = positions.Where(position => position < 64).Aggregate(0UL, (mask, position) => mask | (1UL << position));
        }

        public override bool Step()
        {
            int ones = ++_lowBits != 0 ? BitOperations.TrailingZeroCount(_lowBits) : CountOnesPastLowBits();
            if ((uint)ones >= (uint)Items.Length)
                return false;

            int start = Start + ones - 1;
            Start = start;
            Buffer[start] = Items[ones];
            if (ones >= 64)
                Positions[start] = ones;
            return true;
        }

        // Positions is up to date only from element 64 on, which is where _lowBits ends.
        private int CountOnesPastLowBits()
        {
            int ones = 64;
            while (Start + ones < End && Positions[Start + ones] == ones)
                ones++;
            return ones;
        }
    }
}
