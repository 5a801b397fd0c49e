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

    public override BigInteger Rank(int[] positions)
    {
        IEnumerable<int> passedOver = Enumerable.Range(0, positions.LastOrDefault()).Except(positions);
        return positions.Length + MaskOf(passedOver.Select(position => N - 1 - position));
    }

    public override int[] Unrank(BigInteger rank)
    {
        List<int> positions = [];
        for (int position = 0; !rank.IsZero; position++)
        {
            if (((rank - 1) >> (N - 1 - position)).IsZero)
            {
                positions.Add(position);
                rank--;
            }
            else
            {
                rank -= Counting.PowerOfTwo(N - 1 - position);
            }
        }
        return [.. positions];
    }

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => new Stepper<T>(items, positions);

    private sealed class Stepper<T> : Cursor<T>
    {
        public Stepper(T[] items, int[] positions)
            : base(items, items.Length) => Load(positions);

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
            End = prefixLength > 0 && Positions[prefixLength - 1] == Items.Length - 1 ? prefixLength - 1 : prefixLength;
            if (End == 0)
                return false;
            Place(End - 1, Positions[End - 1] + 1);
            return true;
        }
    }
}
