using System.Numerics;

namespace ListSets;

/// <summary>Bit i of the rank selects element i.</summary>
internal sealed class BinarySubsets(int n) : PowerSetScheme(n)
{
    public override BigInteger Rank(int[] positions) => MaskOf(positions);

    public override int[] FirstRow() => [];

    public override int[] Unrank(BigInteger rank) => BitsOf(rank);

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => new Stepper<T>(items, positions);

    // Adding one to the mask clears its trailing ones and sets the next bit. With the row kept at the right
    // end of the buffer, that is one store.
    private sealed class Stepper<T> : Cursor<T>
    {
        private const int MaxRunBits = 10;

        // The first 64 elements' part of the mask. Positions is kept up only for the elements after them.
        private ulong _lowBits;

        public Stepper(T[] items, int[] positions)
            : base(items, positions, items.Length, start: items.Length - positions.Length)
        {
            OffersRuns = true;
            foreach (int position in positions)
                _lowBits |= position < 64 ? 1UL << position : 0;
        }

        private ulong RunMask => (1UL << Math.Min(Items.Length, MaxRunBits)) - 1;

        public override bool Step()
        {
            int ones = BitOperations.TrailingZeroCount(++_lowBits);
            while (ones >= 64 && Start + ones < End && Positions[Start + ones] == ones)
                ones++;
            if (ones == Items.Length)
                return false;

            Start += ones - 1;
            Place(Start, ones);
            return true;
        }

        public override bool TryGetRun(out RunOfRows<T> run)
        {
            run = new(Steps: null, (int)(_lowBits & RunMask), (int)RunMask, Items);
            return true;
        }

        public override bool StepPastRun()
        {
            Start -= BitOperations.PopCount(~_lowBits & RunMask);
            _lowBits |= RunMask;
            return Step();
        }
    }
}
