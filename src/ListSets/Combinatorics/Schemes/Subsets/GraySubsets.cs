using System.Numerics;

namespace ListSets;

/// <summary>The mask is <c>rank ^ (rank &gt;&gt; 1)</c>, so neighbours differ in one element.</summary>
internal sealed class GraySubsets(int n) : PowerSetScheme(n)
{
    public override BigInteger Rank(int[] positions)
    {
        // Each bit of the rank is the parity of the mask from that bit up.
        BigInteger rank = MaskOf(positions);
        for (long shift = 1; shift < N; shift *= 2)
            rank ^= rank >> (int)shift;
        return rank;
    }

    public override int[] Unrank(BigInteger rank) => BitsOf(rank ^ (rank >> 1));

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => new Stepper<T>(items, positions);

    // A subset of even size toggles element 0, and one of odd size the element after its least.
    private sealed class Stepper<T>(T[] items, int[] positions)
        : Cursor<T>(items, positions, items.Length, start: items.Length - positions.Length)
    {
        public override bool Step()
        {
            bool odd = ((End - Start) & 1) != 0;
            int toggled = odd ? Positions[Start] + 1 : 0;
            if (toggled == Items.Length)
                return false;

            if (odd)
                Start++;
            if (Start < End && Positions[Start] == toggled)
                Start++;
            else
                Place(--Start, toggled);
            if (odd)
                Place(--Start, toggled - 1);
            return true;
        }
    }
}
