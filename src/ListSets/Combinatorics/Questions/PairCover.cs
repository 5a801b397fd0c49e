namespace ListSets;

/// <summary>
/// Chooses few rows of a diagram, among which every pair of cells appears. A cell is a value in a slot.
/// </summary>
/// <remarks>
/// Each row starts from the pair whose cells have the most pairs left, and is then improved several times. Each time,
/// about half the slots are freed, and each of their values is weighed by the new pairs that it would make with the
/// row. One pass over the diagram finds the heaviest row, so every row that is tried obeys the rules.
/// </remarks>
internal sealed class PairCover
{
    private const int MaxCells = 20_000;
    private const int MaxPairsOfTwoSlots = 100_000;
    private const int Rounds = 16;

    // Keeping a cell outweighs any number of new pairs, and a new pair outweighs the tie-break.
    private const long WeightOfKeeping = 1L << 46, WeightOfPair = 1L << 16;

    private readonly Diagram _labelled;
    private readonly Fork[] _forks;
    private readonly int[] _slotOf;
    private readonly UncoveredPairs _uncovered;
    private readonly long[] _weights;
    private readonly long[] _heaviest;
    private int _tosses;

    private PairCover(Diagram labelled, int[] cellOfLabel, int[] slotOf)
    {
        (_labelled, _slotOf) = (labelled, slotOf);
        _forks = Array.ConvertAll(
            labelled.Forks, fork => fork.Position < 0 ? fork : fork with { Position = cellOfLabel[fork.Position] });
        _uncovered = new(_forks, slotOf.Length);
        _weights = new long[slotOf.Length];
        _heaviest = new long[_forks.Length];
        _heaviest[Fork.DeadEnd] = long.MinValue;
    }

    /// <summary>The rows, as labels.</summary>
    /// <param name="labelled">Rows of one length, in which each label belongs to one slot.</param>
    /// <param name="values">The slot and the value of each label.</param>
    public static IEnumerable<int[]> Of(Diagram labelled, (int Slot, int Value)[] values)
    {
        if (labelled.MaxLength == 0)
            return labelled.IsEmpty ? [] : [[]];

        ILookup<(int, int), int> labelsOf = Enumerable.Range(0, values.Length).ToLookup(label => values[label]);
        if (labelled.MaxLength == 1)
            return labelsOf.Select(labels => new[] { labels.First() });

        ListSet<(int Slot, int Value)> cells = values.ToListSet();
        if (cells.Count > MaxCells)
            throw TooLarge(Invariant($"The slots have more than {MaxCells:N0} values in all."));

        int[] cellOfLabel = Array.ConvertAll(values, cells.IndexOf);
        var cover = new PairCover(labelled, cellOfLabel, slotOf: [.. cells.Select(cell => cell.Slot)]);
        if (cover.PairsOfTheWidestSlots() > MaxPairsOfTwoSlots)
            throw TooLarge(Invariant($"Two slots have more than {MaxPairsOfTwoSlots:N0} pairs, and each needs a row."));
        return cover.Rows();
    }

    private static InvalidOperationException TooLarge(string problem) =>
        new($"{problem} To cover all pairs, let a few values stand for each long list.");

    private int PairsOfTheWidestSlots()
    {
        ILookup<int, int> cellsBySlot = Enumerable.Range(0, _slotOf.Length).ToLookup(cell => _slotOf[cell]);
        IGrouping<int, int>[] widest = [.. cellsBySlot.OrderByDescending(cells => cells.Count())];
        ulong[] second = _uncovered.SetOf(widest[1]);
        return widest[0].Sum(cell => _uncovered.CountAmong(cell, second));
    }

    private IEnumerable<int[]> Rows()
    {
        int[] counts = _uncovered.Counts;
        for (int most = counts.Max(); most > 0; most = counts.Max())
        {
            int urgent = Array.IndexOf(counts, most);
            int partner = _uncovered.PartnersOf(urgent)
                .Aggregate((best, next) => counts[next] > counts[best] ? next : best);
            int[] path = BestPathWith(urgent, partner);
            _uncovered.Cover(CellsOf(path));
            yield return Array.ConvertAll(path, fork => _labelled.Forks[fork].Position);
        }
    }

    /// <summary>The forks that a good row takes. It has the two cells, so it covers at least one new pair.</summary>
    private int[] BestPathWith(int urgent, int partner)
    {
        int[] path = HeaviestPath([urgent, partner], [urgent, partner]);
        long gain = GainOf(path);
        for (int round = 0; round < Rounds && path.Length > 2; round++)
        {
            int[] row = CellsOf(path);
            int[] kept = Array.FindAll(row, cell => cell == urgent || cell == partner || TossACoin());
            int[] tried = HeaviestPath(kept, row);
            long triedGain = GainOf(tried);
            if (triedGain >= gain)
                (path, gain) = (tried, triedGain);
        }
        return path;
    }

    // The tosses are the same on every run and every runtime, which those of Random need not be.
    private bool TossACoin() => (Hashing.Mix(0, _tosses++) & 1) != 0;

    private int[] CellsOf(int[] path) => Array.ConvertAll(path, fork => _forks[fork].Position);

    private long GainOf(int[] path)
    {
        int[] row = CellsOf(path);
        ulong[] set = _uncovered.SetOf(row);
        return row.Sum(cell => (long)_uncovered.CountAmong(cell, set));
    }

    /// <summary>
    /// Of the rows that have the kept cells, the one whose cells make the most new pairs with the others given.
    /// </summary>
    private int[] HeaviestPath(int[] kept, int[] others)
    {
        ulong[] set = _uncovered.SetOf(others);
        for (int cell = 0; cell < _weights.Length; cell++)
            _weights[cell] = (WeightOfPair * _uncovered.CountAmong(cell, set)) + _uncovered.Counts[cell];
        foreach (int cell in kept)
            _weights[cell] += WeightOfKeeping;

        (Fork[] forks, long[] weights, long[] heaviest) = (_forks, _weights, _heaviest);
        for (int fork = Fork.End + 1; fork < forks.Length; fork++)
        {
            (int cell, int take, int skip) = forks[fork];
            heaviest[fork] = Math.Max(weights[cell] + heaviest[take], heaviest[skip]);
        }

        int[] path = new int[_labelled.MaxLength];
        for (int slot = 0, fork = _labelled.First; slot < path.Length; fork = forks[path[slot++]].Take)
        {
            while (heaviest[fork] != weights[forks[fork].Position] + heaviest[forks[fork].Take])
                fork = forks[fork].Skip;
            path[slot] = fork;
        }
        return path;
    }
}
