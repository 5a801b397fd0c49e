using System.Numerics;

namespace ListSets;

/// <summary>The rank has a bit for each element left out, the first element the most significant.</summary>
internal sealed class IncludeFirstSubsets(int n) : PowerSetScheme(n)
{
    public override BigInteger Rank(int[] positions) => Count - 1 - MaskOf(positions.Select(Mirror));

    public override int[] Unrank(BigInteger rank) => [.. Enumerable.Range(0, N).Except(BitsOf(rank).Select(Mirror))];

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => new Stepper<T>(items, positions);

    private int Mirror(int position) => N - 1 - position;

    private sealed class Stepper<T>(T[] items, int[] positions) : Cursor<T>(items, positions, items.Length)
    {
        public override bool Step()
        {
            if (End == 0)
                return false;
            for (int position = Positions[--End] + 1; position < Items.Length; position++)
                Place(End++, position);
            return true;
        }
    }
}
