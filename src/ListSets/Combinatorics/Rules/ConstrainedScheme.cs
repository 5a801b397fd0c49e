using System.Numerics;

namespace ListSets;

/// <summary>The rows of a diagram that has some, in lexicographic order.</summary>
internal sealed class ConstrainedScheme(Diagram diagram) : Scheme
{
    private readonly Fork[] _forks = diagram.Forks;
    private readonly bool[] _endsRow = diagram.EndsRow;
    private readonly int _first = diagram.First;

    public Diagram Diagram { get; } = diagram;

    public override bool CanPrune => true;

    protected override int CountBitsAtLeast => Counts.TotalBitsAtLeast;

    /// <summary>How many rows each fork leads to. Walks and further rules do without.</summary>
    private RowCounts Counts => field ??= new(Diagram);

    public static Scheme Of(Diagram diagram) => diagram.IsEmpty ? NoRows.Instance : new ConstrainedScheme(diagram);

    public override ChoiceGraph Graph() => new ForkGraph(Diagram);

    public override int[] FirstRow()
    {
        List<int> row = [];
        for (int fork = _first; !_endsRow[fork]; fork = _forks[fork].Take)
            row.Add(_forks[fork].Position);
        return [.. row];
    }

    // Before a row stand those of its prefixes that are rows, and the rows that take a position which it skips.
    public override BigInteger Rank(int[] positions)
    {
        BigInteger rank = 0;
        int fork = _first;
        foreach (int position in positions)
        {
            if (_endsRow[fork])
                rank++;
            for (; _forks[fork].Position != position; fork = _forks[fork].Skip)
                rank += Counts.Under(_forks[fork].Take);
            fork = _forks[fork].Take;
        }
        return rank;
    }

    public override int[] Unrank(BigInteger rank)
    {
        RowCounts counts = Counts;
        List<int> row = [];
        for (int fork = _first; !(_endsRow[fork] && rank.IsZero); fork = _forks[fork].Take)
        {
            if (_endsRow[fork])
                rank--;
            for (; !counts.Exceeds(_forks[fork].Take, rank); fork = _forks[fork].Skip)
                rank -= counts.Under(_forks[fork].Take);
            row.Add(_forks[fork].Position);
        }
        return [.. row];
    }

    // A depth-first search that takes before it skips. Where values repeat, a fork may be reached in many ways, but if
    // it is reached again for the same slot then it has already failed.
    public override int[]? Match(int[][] candidates, int[]? floor)
    {
        int[] row = new int[candidates.Length];
        HashSet<(int Fork, int Slot)> tried = [];
        Stack<(int Fork, int Slot, bool FollowsFloor)> pending = new([(_first, 0, floor is not null)]);
        while (pending.Count > 0)
        {
            (int fork, int slot, bool followsFloor) = pending.Pop();
            bool isOnFloor = followsFloor && slot < floor!.Length;
            if (slot == row.Length && _endsRow[fork] && !isOnFloor)
                return row;
            if (slot == row.Length || fork <= Fork.End || (!isOnFloor && !tried.Add((fork, slot))))
                continue;
            if (tried.Count > StateLimit.Max)
                throw StateLimit.Exceeded(StateLimit.ForRepeats);

            (int position, int take, int skip) = _forks[fork];
            if (position < candidates[slot][^1])
                pending.Push((skip, slot, isOnFloor));
            if (Array.BinarySearch(candidates[slot], position) < 0 || (isOnFloor && position < floor![slot]))
                continue;

            row[slot] = position;
            pending.Push((take, slot + 1, isOnFloor && position == floor![slot]));
        }
        return null;
    }

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => new Stepper<T>(items, positions, this);

    protected override BigInteger ComputeCount() => Counts.Total;

    private int SkipTo(int fork, int position)
    {
        while (_forks[fork].Position != position)
            fork = _forks[fork].Skip;
        return fork;
    }

    private sealed class Stepper<T> : Cursor<T>
    {
        private readonly Fork[] _forks;
        private readonly bool[] _endsRow;

        // For each slot, the fork that its next offer comes from; and the fork for the slot after the row.
        private readonly int[] _alternatives;
        private int _next;

        public Stepper(T[] items, int[] positions, ConstrainedScheme scheme)
            : base(items, positions, scheme.Diagram.MaxLength)
        {
            (_forks, _endsRow, _next) = (scheme._forks, scheme._endsRow, scheme._first);
            _alternatives = new int[Buffer.Length];
            for (int slot = 0; slot < End; slot++)
                (_, _next, _alternatives[slot]) = _forks[scheme.SkipTo(_next, Positions[slot])];
        }

        public override bool Step() => _next > Fork.End ? FillFrom(End, _next) : StepPast(End);

        public override bool StepPast(int prefixLength)
        {
            for (int slot = prefixLength - 1; slot >= 0; slot--)
            {
                if (_alternatives[slot] > Fork.End)
                    return FillFrom(slot, _alternatives[slot]);
            }
            return false;
        }

        /// <summary>Takes the fork's offer for the slot, and then each first offer until there is a row.</summary>
        private bool FillFrom(int slot, int fork)
        {
            do
            {
                (int position, fork, _alternatives[slot]) = _forks[fork];
                Place(slot++, position);
            }
            while (!_endsRow[fork]);
            (End, _next) = (slot, fork);
            return true;
        }
    }
}
