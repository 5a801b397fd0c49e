using System.Numerics;

namespace ListSets;

/// <summary>k of n positions in every order, for k at most n.</summary>
/// <remarks>The rank is the Lehmer code: each slot's digit counts the unused positions below the one it takes.</remarks>
internal sealed class PermutationScheme(int n, int k) : LexicographicScheme(k)
{
    protected override int CountBitsAtLeast => Math.Max(0, Math.Min(Length, n - 1));

    protected override bool ForbidsReuse => true;

    public override BigInteger Rank(int[] positions) => MixedRadix.ToNumber(Encode(positions, n, out _), RadixAt);

    public override int[] Unrank(BigInteger rank)
    {
        int[] digits = MixedRadix.ToDigits(rank, Length, RadixAt);
        int[] arrangement = [.. Enumerable.Range(0, n)];
        for (int slot = 0; slot < Length; slot++)
            BringForward(arrangement, slot, digits[slot]);
        return arrangement.AsSpan(0, Length).ToArray();
    }

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => new Stepper<T>(items, positions);

    protected override BigInteger ComputeCount() => Counting.Falling(n, Length);

    protected override (int First, int End) Choices(ReadOnlySpan<int> prefix) => (0, n);

    /// <summary>The digits of a row. The arrangement is the row followed by the unused positions, ascending.</summary>
    private static int[] Encode(int[] positions, int n, out int[] arrangement)
    {
        int[] digits = new int[positions.Length];
        arrangement = [.. Enumerable.Range(0, n)];
        for (int slot = 0; slot < positions.Length; slot++)
        {
            digits[slot] = Array.IndexOf(arrangement, positions[slot], slot) - slot;
            BringForward(arrangement, slot, digits[slot]);
        }
        return digits;
    }

    private static void BringForward(int[] arrangement, int slot, int distance)
    {
        int position = arrangement[slot + distance];
        Array.Copy(arrangement, slot, arrangement, slot + 1, distance);
        arrangement[slot] = position;
    }

    private int RadixAt(int slot) => n - slot;

    // The buffer holds the row and then the unused items in source order; Positions holds the digits.
    // Raising a digit is then one swap, and resetting it a shift as long as the run of swaps before it.
    private sealed class Stepper<T> : Cursor<T>
    {
        private readonly int _lastFreeSlot;

        public Stepper(T[] items, int[] positions)
            : base(items, items.Length)
        {
            int[] digits = Encode(positions, items.Length, out int[] arrangement);
            Load(arrangement);
            digits.CopyTo(Positions, 0);
            End = positions.Length;
            _lastFreeSlot = Math.Min(End, items.Length - 1) - 1;
        }

        public override bool Step()
        {
            (T[] buffer, int slot) = (Buffer, _lastFreeSlot);
            if (slot < 0 || slot + 2 != buffer.Length)
                return Raise(slot);

            // With two items left, raising the digit and resetting it are the same swap.
            (buffer[slot], buffer[slot + 1]) = (buffer[slot + 1], buffer[slot]);
            return (Positions[slot] ^= 1) == 1 || Raise(slot - 1);
        }

        public override bool StepPast(int prefixLength)
        {
            for (int slot = End - 1; slot >= prefixLength; slot--)
                Reset(slot);
            return Raise(prefixLength - 1);
        }

        private bool Raise(int slot)
        {
            T[] buffer = Buffer;
            for (; slot >= 0; slot--)
            {
                int next = slot + Positions[slot] + 1;
                if (next < buffer.Length)
                {
                    Positions[slot]++;
                    (buffer[slot], buffer[next]) = (buffer[next], buffer[slot]);
                    return true;
                }
                Reset(slot);
            }
            return false;
        }

        private void Reset(int slot)
        {
            T[] buffer = Buffer;
            T item = buffer[slot];
            int home = slot + Positions[slot];
            Positions[slot] = 0;
            for (; slot < home; slot++)
                buffer[slot] = buffer[slot + 1];
            buffer[home] = item;
        }
    }
}
