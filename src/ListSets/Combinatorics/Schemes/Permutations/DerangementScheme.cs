using System.Numerics;

namespace ListSets;

/// <summary>The orders of n positions in which none stays in its own slot, for any n but 1.</summary>
internal sealed class DerangementScheme(int n) : LexicographicScheme(n)
{
    protected override int CountBitsAtLeast => Math.Max(0, Length - 2);

    protected override bool ForbidsReuse => true;

    public override BigInteger Rank(int[] positions) => new DerangementRanker(Length, Count).Rank(positions);

    public override int[] FirstRow()
    {
        int[] row = Ascending(Length);
        Derange(row, 0);
        return row;
    }

    public override int[] Unrank(BigInteger rank) => new DerangementRanker(Length, Count).Unrank(rank);

    public override ChoiceGraph Graph() => new DerangementGraph(Length);

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => new Stepper<T>(items, positions);

    // n! (1 - 1/1! + 1/2! - ...), with the terms taken in pairs, is 0, 0, 2, 0, 4, ... in the radices 1 to n.
    // An even n leaves a last term of 1.
    protected override BigInteger ComputeCount()
    {
        int[] radices = [.. Enumerable.Range(1, Length)];
        int[] digits = Array.ConvertAll(radices, radix => radix % 2 == 1 ? radix - 1 : 0);
        return new MixedRadix(radices).ToNumber(digits) + (Length % 2 == 0 ? 1 : 0);
    }

    protected override (int First, int End) Choices(ReadOnlySpan<int> prefix) => (0, Length);

    protected override bool Allows(int slot, int position) => position != slot;

    // Of the slots with one value, only the last can be left with nothing but its own position. The one before it
    // must then take that position instead.
    protected override bool TryMend(int[] row, int slot, int[] options, int firstFreeSlot, int least)
    {
        int earlier = slot - 1;
        while (earlier >= firstFreeSlot && Array.BinarySearch(options, row[earlier]) < 0)
            earlier--;

        bool ownIsLeft = Array.BinarySearch(options, slot) >= 0 && Array.IndexOf(row, slot, 0, slot) < 0;
        if (!ownIsLeft || earlier < firstFreeSlot || (earlier == firstFreeSlot && slot < least))
            return false;
        row[slot] = row[earlier];
        row[earlier] = slot;
        return true;
    }

    /// <summary>Turns an ascending suffix into the least one with no fixed point; false if there is none.</summary>
    private static bool Derange(int[] row, int start)
    {
        for (int slot = start; slot < row.Length; slot++)
        {
            if (row[slot] != slot)
                continue;

            int neighbour = slot + 1 < row.Length ? slot + 1 : slot - 1;
            if (neighbour < start)
                return false;
            (row[slot], row[neighbour]) = (row[neighbour], row[slot]);
        }
        return true;
    }

    private sealed class Stepper<T>(T[] items, int[] positions) : Cursor<T>(items, positions, positions.Length)
    {
        public override bool Step() => StepPast(End);

        public override bool StepPast(int prefixLength)
        {
            Array.Sort(Positions, prefixLength, End - prefixLength);
            for (int slot = prefixLength - 1; slot >= 0; slot--)
            {
                if (!TryRaise(slot))
                    continue;

                for (; slot < End; slot++)
                    Place(slot, Positions[slot]);
                return true;
            }
            return false;
        }

        /// <summary>Tries each higher position of the sorted suffix in the slot. If none does, sorts it in.</summary>
        private bool TryRaise(int slot)
        {
            int[] row = Positions;
            for (int next = slot + 1; next < End; next++)
            {
                if (row[next] < row[slot])
                    continue;

                (row[slot], row[next]) = (row[next], row[slot]);
                if (row[slot] != slot && Derange(row, slot + 1))
                    return true;
            }

            int highest = row[slot];
            Array.Copy(row, slot + 1, row, slot, End - slot - 1);
            row[End - 1] = highest;
            return false;
        }
    }
}
