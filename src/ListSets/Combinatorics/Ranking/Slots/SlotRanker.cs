using System.Numerics;

namespace ListSets;

/// <summary>Ranks or unranks one row, in a family where the counts after each slot follow from those before.</summary>
/// <remarks>
/// Updating a long count at every slot would be quadratic. So the updates of many slots are joined, by halves, and
/// applied at once. Unranking finds those slots' choices from the leading bits alone, as far as they leave no doubt.
/// </remarks>
internal abstract class SlotRanker(int length, BigInteger rows, BigInteger helper = default)
{
    // A shorter count is updated at every slot.
    private const int LongCountBits = 2048;

    // About the most that a choice takes off the count's bits, or adds to the error's.
    private readonly int _bitsPerSlot = BitOperations.Log2((uint)length) + 3;

    /// <summary>The next slot to fill.</summary>
    protected int Slot { get; private set; }

    protected int SlotsLeft => length - Slot;

    public BigInteger Rank(int[] row)
    {
        var state = new PartialRank(0, rows, helper);
        while (SlotsLeft > 0)
            state = Follow(row, BatchFor(state)).Apply(state);

        // Each update took the rows that it passed off the rank.
        return -state.Rank;
    }

    public int[] Unrank(BigInteger rank)
    {
        int[] row = new int[length];
        var state = new PartialRank(rank, rows, helper);
        while (SlotsLeft > 0)
        {
            int batch = BatchFor(state);
            RankUpdate? update = batch > 1 ? TryFill(row, state, batch) : null;
            update ??= FillOne(row, ChoiceAt(state.Rank, state));
            state = update.Apply(state);
        }
        return row;
    }

    /// <summary>The next slot's choice at a rank. Below or above all ranks, the first or the last choice.</summary>
    protected abstract int ChoiceAt(BigInteger rank, in PartialRank state);

    /// <summary>Gives the next slot a choice.</summary>
    protected abstract RankUpdate Take(int choice);

    /// <summary>The whole shares that fit in a rank, from 0 to one below the number of shares.</summary>
    protected static int ShareAt(BigInteger rank, BigInteger share, int shares) =>
        rank.Sign <= 0 ? 0 : (int)BigInteger.Min(rank / share, shares - 1);

    private int BatchFor(in PartialRank state) =>
        state.Bits < LongCountBits ? 1 : (int)Math.Min(SlotsLeft, state.Bits / _bitsPerSlot / 2);

    private RankUpdate Follow(int[] row, int slots)
    {
        if (slots > 1)
            return Follow(row, slots / 2).Then(Follow(row, slots - (slots / 2)));

        RankUpdate update = Take(row[Slot]);
        Slot++;
        return update;
    }

    /// <summary>Fills up to <paramref name="slots"/> slots, or gives null if the first is in doubt.</summary>
    private RankUpdate? TryFill(int[] row, in PartialRank state, int slots)
    {
        if (!state.IsPreciseEnough)
            return null;

        PartialRank rough = state.Leading(((long)slots * _bitsPerSlot) + (2 * PartialRank.GuardBits));
        if (slots > 1 && TryFill(row, rough, slots / 2) is RankUpdate first)
        {
            RankUpdate? second = TryFill(row, first.Apply(rough), slots - (slots / 2));
            return second is null ? first : first.Then(second);
        }

        int choice = ChoiceAt(rough.Rank - rough.Doubt, rough);
        return choice == ChoiceAt(rough.Rank + rough.Doubt, rough) ? FillOne(row, choice) : null;
    }

    private RankUpdate FillOne(int[] row, int choice)
    {
        row[Slot] = choice;
        return Follow(row, 1);
    }
}
