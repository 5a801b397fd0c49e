using System.Globalization;
using System.Text;

namespace ListSets;

/// <summary>The starts of groups from which a search for a grouping has found no way on.</summary>
/// <remarks>
/// What lies ahead of a group depends only on the order of the values that are left, and on where among them the group
/// may start. Where values repeat, very many choices of positions leave the same.
/// </remarks>
internal sealed class DeadEnds(int[][] candidates, FreePositions free)
{
    private readonly HashSet<string> _known = [];

    /// <summary>For each position, the first that has its value.</summary>
    private int[] Values => field ??= FindValues();

    public void Add(int least) => _known.Add(Describe(least));

    public bool Contains(int least) => _known.Count > 0 && _known.Contains(Describe(least));

    private int[] FindValues()
    {
        int[] values = new int[candidates.Length];
        foreach (int[] positions in candidates.Distinct())
            Array.ForEach(positions, position => values[position] = positions[0]);
        return values;
    }

    private string Describe(int least)
    {
        var text = new StringBuilder();
        for (int position = free.FirstFrom(0); position != FreePositions.None; position = free.FirstFrom(position + 1))
            text.Append(position < least ? '<' : ' ').Append(Values[position].ToString(CultureInfo.InvariantCulture));
        return text.ToString();
    }
}
