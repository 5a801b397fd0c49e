using System.Numerics;

namespace ListSets;

/// <summary>
/// Every order of a multiset, once. The source is laid out in groups of equal values, and each group's
/// items always appear in source order, so a row is settled by the group in each slot.
/// </summary>
internal sealed class DistinctPermutationScheme(int[] groupSizes) : Scheme
{
    private readonly int[] _groupOf = [.. groupSizes.SelectMany((size, group) => Enumerable.Repeat(group, size))];
    private readonly int[] _groupStarts = StartsOf(groupSizes);

    public override bool CanPrune => true;

    protected override int CountBitsAtLeast => _groupOf.Length - groupSizes.DefaultIfEmpty().Max();

    public override int[]? Match(int[][] candidates, int[]? floor)
    {
        int[] groups = Array.ConvertAll(candidates, slot => _groupOf[slot[0]]);
        return groups.OrderBy(group => group).SequenceEqual(_groupOf) ? PositionsOf(groups) : null;
    }

    public override BigInteger Rank(int[] positions)
    {
        int[] unused = [.. groupSizes];
        BigInteger rank = 0, rows = Count;
        for (int slot = 0; slot < positions.Length; slot++)
        {
            int group = _groupOf[positions[slot]], slotsLeft = positions.Length - slot;
            rank += rows * unused.Take(group).Sum() / slotsLeft;
            rows = rows * unused[group]-- / slotsLeft;
        }
        return rank;
    }

    public override int[] Unrank(BigInteger rank)
    {
        if (rank.IsZero)
            return PositionsOf(_groupOf);

        int[] unused = [.. groupSizes], groups = new int[_groupOf.Length];
        BigInteger rows = Count;
        for (int slot = 0; slot < groups.Length; slot++)
        {
            // Each unused item begins an equal share of the rows; the rank falls in one item's share.
            int slotsLeft = groups.Length - slot, item = (int)(rank * slotsLeft / rows), group = 0, before = 0;
            while (before + unused[group] <= item)
                before += unused[group++];
            rank -= rows * before / slotsLeft;
            rows = rows * unused[group]-- / slotsLeft;
            groups[slot] = group;
        }
        return PositionsOf(groups);
    }

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => new Stepper<T>(items, positions, _groupOf);

    protected override BigInteger ComputeCount() => Counting.Factorial(_groupOf.Length) / Counting.Product(groupSizes.Select(Counting.Factorial));

    private static int[] StartsOf(int[] sizes)
    {
        int[] starts = new int[sizes.Length];
        for (int group = 1; group < sizes.Length; group++)
            starts[group] = starts[group - 1] + sizes[group - 1];
        return starts;
    }

    private int[] PositionsOf(int[] groups)
    {
        int[] next = [.. _groupStarts];
        return Array.ConvertAll(groups, group => next[group]++);
    }

    private sealed class Stepper<T> : Cursor<T>
    {
        private readonly int[] _groupOf;

        public Stepper(T[] items, int[] positions, int[] groupOf)
            : base(items, positions, items.Length) => _groupOf = groupOf;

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

        private int GroupAt(int slot) => _groupOf[Positions[slot]];

        /// <summary>Gives the slot the first item of the next group in the sorted suffix, and keeps the suffix sorted.</summary>
        private bool Raise(int slot)
        {
            int old = Positions[slot], hole = slot + 1;
            while (GroupAt(hole) <= _groupOf[old])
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
