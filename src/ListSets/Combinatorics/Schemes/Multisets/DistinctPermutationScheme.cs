using System.Numerics;

namespace ListSets;

/// <summary>Every order of a whole multiset, once.</summary>
internal sealed class DistinctPermutationScheme(Multiset source) : MultisetScheme(source, source.ItemCount)
{
    protected override int CountBitsAtLeast => Length - Source.LargestSize;

    public override BigInteger Rank(int[] positions) =>
        new GroupFillRanker(Source.Sizes, Count).Rank(GroupsOf(positions));

    public override int[] Unrank(BigInteger rank) =>
        Source.PositionsOf(new GroupFillRanker(Source.Sizes, Count).Unrank(rank))!;

    public override ChoiceGraph Graph() => new OrderGraph(Length, Length, Source);

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => new Stepper<T>(items, positions, Source);

    protected override BigInteger ComputeCount() =>
        Counting.Factorial(Length) / Counting.Product(Source.Sizes.Select(Counting.Factorial));

    private sealed class Stepper<T>(T[] items, int[] positions, Multiset source)
        : Cursor<T>(items, positions, positions.Length)
    {
        // The suffix that no longer rises is the last of its rows. Reversing it sorts its groups, and reversing
        // each group again puts that group's items back in source order.
        public override bool Step()
        {
            int start = End - 1;
            while (start > 0 && GroupAt(start - 1) >= GroupAt(start))
                start--;
            if (start <= 0)
                return false;

            Positions.AsSpan(start).Reverse();
            for (int first = start, last = start; first < End; first = ++last)
            {
                while (last + 1 < End && GroupAt(last + 1) == GroupAt(first))
                    last++;
                Positions.AsSpan(first, last + 1 - first).Reverse();
            }
            return Raise(start - 1);
        }

        public override bool StepPast(int prefixLength)
        {
            int slot = End - 1;
            for (int highest = -1; slot >= 0 && (slot >= prefixLength || GroupAt(slot) >= highest); slot--)
                highest = Math.Max(highest, GroupAt(slot));
            if (slot < 0)
                return false;
            Array.Sort(Positions, slot + 1, End - slot - 1);
            return Raise(slot);
        }

        private int GroupAt(int slot) => source.GroupOf(Positions[slot]);

        /// <summary>
        /// Gives the slot the first item of the next group in the sorted suffix, and keeps the suffix sorted.
        /// </summary>
        private bool Raise(int slot)
        {
            int old = Positions[slot], hole = slot + 1;
            while (GroupAt(hole) <= source.GroupOf(old))
                hole++;
            Positions[slot] = Positions[hole];
            for (; hole > slot + 1 && Positions[hole - 1] > old; hole--)
                Positions[hole] = Positions[hole - 1];
            Positions[hole] = old;

            for (; slot < End; slot++)
                Place(slot, Positions[slot]);
            return true;
        }
    }
}
