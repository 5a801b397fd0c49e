using System.Runtime.InteropServices;

namespace ListSets;

/// <summary>The starts of groups from which a search for a grouping has found no way on.</summary>
/// <remarks>
/// What lies ahead of a group depends only on the order of the values that are left, and on where among them the group
/// may start. Where values repeat, very many choices of positions leave the same values. But to describe them takes a
/// pass over all that are left, which in a long row costs far more than a step of the search. So each step earns some
/// credit, and a description is made only when the credit pays for it.
/// </remarks>
internal sealed class DeadEnds(int[][] candidates, FreePositions free)
{
    // A step of the search takes about as long as describing this many values.
    private const int CreditPerStep = 4;
    private const int MaxValuesKept = 1 << 24;

    private readonly HashSet<ImmutableArray<int>> _known = new(Combinatorics.RowComparer<int>());
    private readonly bool[] _hasKnown = new bool[candidates.Length];
    private readonly long[] _earnedOnEntering = new long[candidates.Length];
    private long _earned;
    private long _spent;
    private int _valuesKept;

    /// <summary>For each position, the first that has its value.</summary>
    private int[] Values => field ??= FindValues();

    public void CountStep() => _earned += CreditPerStep;

    /// <summary>
    /// Notes that the search has come to the start of a group, and says whether it is a known dead end.
    /// </summary>
    public bool IsKnownOnEntering(int slot, int least)
    {
        _earnedOnEntering[slot] = _earned;
        if (!_hasKnown[slot] || !CanAfford(slot))
            return false;

        // A dead end that is found has saved more than its description costs.
        bool isKnown = _known.Contains(Describe(slot, least));
        _spent += isKnown ? 0 : CostAt(slot);
        return isKnown;
    }

    /// <summary>Remembers a dead end, unless searching it again would be quicker than describing it.</summary>
    public void Add(int slot, int least)
    {
        if (_earned - _earnedOnEntering[slot] < CostAt(slot) || !CanAfford(slot))
            return;
        if (_valuesKept > MaxValuesKept)
        {
            _known.Clear();
            _valuesKept = 0;
        }

        _known.Add(Describe(slot, least));
        _hasKnown[slot] = true;
        _valuesKept += CostAt(slot);
        _spent += CostAt(slot);
    }

    /// <summary>The cost of a description is the number of values that are left.</summary>
    private int CostAt(int slot) => candidates.Length - slot;

    private bool CanAfford(int slot) => _spent + CostAt(slot) <= _earned;

    private int[] FindValues()
    {
        int[] values = new int[candidates.Length];
        foreach (int[] positions in candidates)
        {
            // Slots with equal values share their positions, which need be noted only once.
            for (int i = positions.Length - 1; i >= 0 && values[positions[i]] != positions[0]; i--)
                values[positions[i]] = positions[0];
        }
        return values;
    }

    /// <summary>The values that are left, in order. Those before the least position are complemented.</summary>
    private ImmutableArray<int> Describe(int slot, int least)
    {
        int[] values = Values, left = new int[CostAt(slot)];
        for (int i = 0, position = -1; i < left.Length; i++)
        {
            position = free.FirstFrom(position + 1);
            left[i] = position < least ? ~values[position] : values[position];
        }
        return ImmutableCollectionsMarshal.AsImmutableArray(left);
    }
}
