using System.Numerics;

namespace ListSets;

/// <summary>
/// Ranks a row that fills groups of seats one at a time, where each free seat begins an equal share of the rows.
/// </summary>
/// <param name="sizes">The number of seats in each group.</param>
/// <param name="rows">The number of rows.</param>
/// <param name="groupsAreAlike">
/// Whether empty groups are interchangeable, so that the first stands for them all.
/// </param>
internal sealed class GroupFillRanker(int[] sizes, BigInteger rows, bool groupsAreAlike = false)
    : SlotRanker(sizes.Sum(), rows)
{
    private readonly FreeCounts _free = new(sizes);

    // The group that stands for itself and all later ones.
    private int _last = groupsAreAlike ? 0 : sizes.Length;

    protected override int ChoiceAt(BigInteger rank, in PartialRank state)
    {
        int seat = ShareAt(rank * SlotsLeft, state.Rows, SlotsLeft);
        return Math.Min(_free.GroupAt(seat), _last);
    }

    protected override RankUpdate Take(int choice)
    {
        int start = _free.Before(choice);
        int end = choice == _last ? SlotsLeft : _free.Before(choice + 1);
        if (choice == _last)
            _last++;
        _free.Take(choice);
        return new(passed: new(start), rows: new(end - start), helper: default, divisor: SlotsLeft);
    }
}
