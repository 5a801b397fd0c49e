using System.Numerics;

namespace ListSets;

/// <summary>
/// Ranks rows that fill groups of seats one at a time, where each free seat begins an equal share of them.
/// </summary>
/// <param name="sizes">The number of seats in each group.</param>
/// <param name="rows">The number of rows.</param>
/// <param name="groupsAreAlike">
/// Whether empty groups are interchangeable, so that the first stands for them all.
/// </param>
internal sealed class Seats(int[] sizes, BigInteger rows, bool groupsAreAlike = false)
{
    private readonly int[] _free = [.. sizes];
    private int _allFree = sizes.Sum();

    /// <summary>The group that the row at a rank, among those still possible, fills next.</summary>
    public int GroupAt(BigInteger rank)
    {
        int seat = (int)(rank * _allFree / rows), group = 0;
        while (seat >= _free[group] && !StandsForTheRest(group))
            seat -= _free[group++];
        return group;
    }

    /// <summary>Fills a seat, and returns the number of rows that fill one of an earlier group instead.</summary>
    public BigInteger Take(int group)
    {
        int before = _free.Take(group).Sum();
        int share = StandsForTheRest(group) ? _allFree - before : _free[group];
        BigInteger skipped = rows * before / _allFree;
        rows = rows * share / _allFree;
        _free[group]--;
        _allFree--;
        return skipped;
    }

    private bool StandsForTheRest(int group) => groupsAreAlike && _free[group] == sizes[group];
}
