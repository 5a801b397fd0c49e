using System.Numerics;

namespace ListSets;

/// <summary>Each subset comes just before those that extend it.</summary>
/// <remarks>
/// The rows before a subset are its proper prefixes and, for each element p that it passes over,
/// the 2^(n-1-p) rows that take p instead.
/// </remarks>
internal sealed class LexicographicSubsets(int n) : PowerSetScheme(n)
{
    public override bool CanPrune => true;

    public override int[]? Match(int[][] candidates, int[]? floor) => SubsetSearch.First(candidates, floor);

    public override BigInteger Rank(int[] positions)
    {
        IEnumerable<int> passedOver = Enumerable.Range(0, positions.LastOrDefault()).Except(positions);
        return positions.Length + MaskOf(passedOver.Select(position => N - 1 - position));
    }

    public override int[] FirstRow() => [];

    // Of the rows left to skip, a set bit for a position passes over all that take it. Otherwise the row takes the
    // position, and skips itself. The number is changed in place, so that each position costs O(1).
    public override int[] Unrank(BigInteger rank)
    {
        if (rank.IsZero)
            return [];

        byte[] toSkip = (rank - 1).ToByteArray();
        List<int> positions = [];
        for (int position = 0; ; position++)
        {
            if (TryClearBit(toSkip, N - 1 - position))
                continue;
            positions.Add(position);
            if (!TryDecrement(toSkip))
                return [.. positions];
        }
    }

    public override ChoiceGraph Graph() => Graph(minSize: 0);

    public ChoiceGraph Graph(int minSize) => new SubsetGraph(N, minSize, N);

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => new Stepper<T>(items, positions);

    private static bool TryClearBit(byte[] number, int bit)
    {
        int index = bit / 8, mask = 1 << (bit % 8);
        if (index >= number.Length || (number[index] & mask) == 0)
            return false;
        number[index] ^= (byte)mask;
        return true;
    }

    /// <summary>False if the number was zero.</summary>
    private static bool TryDecrement(byte[] number)
    {
        for (int index = 0; index < number.Length; index++)
        {
            if (number[index]-- != 0)
                return true;
        }
        return false;
    }

    private sealed class Stepper<T>(T[] items, int[] positions) : Cursor<T>(items, positions, items.Length)
    {
        public override bool Step()
        {
            int next = End == 0 ? 0 : Positions[End - 1] + 1;
            if (next == Items.Length)
                return StepPast(End);
            Place(End++, next);
            return true;
        }

        public override bool StepPast(int prefixLength)
        {
            bool endsWithLastItem = prefixLength > 0 && Positions[prefixLength - 1] == Items.Length - 1;
            End = endsWithLastItem ? prefixLength - 1 : prefixLength;
            if (End == 0)
                return false;
            Place(End - 1, Positions[End - 1] + 1);
            return true;
        }
    }
}
