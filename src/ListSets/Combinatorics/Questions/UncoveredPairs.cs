using System.Numerics;

namespace ListSets;

/// <summary>
/// The pairs of cells that some row of a diagram has, but no row chosen so far. A cell is a value in a slot. Each cell
/// has a set of bits, with one for each cell that it has still to meet.
/// </summary>
internal sealed class UncoveredPairs
{
    private readonly ulong[][] _partners;

    /// <summary>Starts with every pair that some row has.</summary>
    /// <param name="forks">A diagram's forks, with a cell in place of each position.</param>
    /// <param name="cells">The number of cells.</param>
    public UncoveredPairs(Fork[] forks, int cells)
    {
        _partners = [.. Enumerable.Range(0, cells).Select(_ => new ulong[(cells / 64) + 1])];

        // Each pass finds which of 64 cells are under each fork, so the memory does not grow with the number of cells.
        ulong[] under = new ulong[forks.Length];
        for (int word = 0; word <= cells / 64; word++)
        {
            for (int fork = Fork.End + 1; fork < forks.Length; fork++)
            {
                (int cell, int take, int skip) = forks[fork];
                _partners[cell][word] |= under[take];
                under[fork] = under[take] | under[skip] | (cell >> 6 == word ? 1UL << cell : 0);
            }
        }

        for (int cell = 0; cell < cells; cell++)
        {
            foreach (int partner in PartnersOf(cell))
                _partners[partner][cell >> 6] |= 1UL << cell;
        }
        Counts = Array.ConvertAll(_partners, partners => partners.Sum(BitOperations.PopCount));
    }

    /// <summary>For each cell, how many cells it has still to meet.</summary>
    public int[] Counts { get; }

    public IEnumerable<int> PartnersOf(int cell)
    {
        for (int word = 0; word < _partners[cell].Length; word++)
        {
            for (ulong rest = _partners[cell][word]; rest != 0; rest &= rest - 1)
                yield return (64 * word) + BitOperations.TrailingZeroCount(rest);
        }
    }

    public ulong[] SetOf(IEnumerable<int> cells)
    {
        ulong[] set = new ulong[_partners[0].Length];
        foreach (int cell in cells)
            set[cell >> 6] |= 1UL << cell;
        return set;
    }

    /// <summary>How many of a set of cells this one has still to meet.</summary>
    public int CountAmong(int cell, ulong[] set)
    {
        ulong[] partners = _partners[cell];
        int count = 0;
        for (int word = 0; word < set.Length; word++)
            count += BitOperations.PopCount(partners[word] & set[word]);
        return count;
    }

    public void Cover(int[] row)
    {
        ulong[] set = SetOf(row);
        foreach (int cell in row)
        {
            Counts[cell] -= CountAmong(cell, set);
            for (int word = 0; word < set.Length; word++)
                _partners[cell][word] &= ~set[word];
        }
    }
}
