using System.Numerics;

namespace ListSets;

/// <summary>The free seats in each of many groups. A sum, a search and a change each take O(log groups).</summary>
internal sealed class FreeCounts
{
    // A Fenwick tree: entry i is the sum over the last LowestBit(i + 1) groups up to i.
    private readonly int[] _sums;

    public FreeCounts(IEnumerable<int> sizes)
    {
        _sums = [.. sizes];
        for (int i = 0; i < _sums.Length; i++)
        {
            int parent = i | (i + 1);
            if (parent < _sums.Length)
                _sums[parent] += _sums[i];
        }
    }

    /// <summary>The free seats in all earlier groups.</summary>
    public int Before(int group)
    {
        int seats = 0;
        for (int end = group; end > 0; end &= end - 1)
            seats += _sums[end - 1];
        return seats;
    }

    /// <summary>The group of the free seat that has <paramref name="seat"/> free seats before it.</summary>
    public int GroupAt(int seat)
    {
        int group = 0;
        for (int width = 1 << BitOperations.Log2((uint)_sums.Length); width > 0; width /= 2)
        {
            if (width <= _sums.Length - group && _sums[group + width - 1] <= seat)
            {
                group += width;
                seat -= _sums[group - 1];
            }
        }
        return group;
    }

    public void Take(int group)
    {
        for (int i = group; i < _sums.Length; i |= i + 1)
            _sums[i]--;
    }
}
