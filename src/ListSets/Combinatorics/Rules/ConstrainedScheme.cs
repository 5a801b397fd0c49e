using System.Numerics;

namespace ListSets;

/// <summary>The rows that a graph of forks leads to, in lexicographic order. No take leads to a dead end.</summary>
internal sealed class ConstrainedScheme : Scheme
{
    // Each fork leads only to earlier ones.
    private readonly Fork[] _forks;
    private readonly int _first;

    // For each fork, whether the prefix that has led to it is a row.
    private readonly bool[] _endsRow;
    private readonly ForkGraph _graph;

    public ConstrainedScheme(Fork[] forks, int first)
    {
        (_forks, _first) = (forks, first);
        _endsRow = new bool[forks.Length];
        _endsRow[Fork.End] = true;

        var lengths = new (int Min, int Max)[forks.Length];
        lengths[Fork.DeadEnd] = (int.MaxValue, 0);
        for (int fork = Fork.End + 1; fork < forks.Length; fork++)
        {
            (_, int take, int skip) = forks[fork];
            _endsRow[fork] = _endsRow[skip];
            lengths[fork].Min = Math.Min(lengths[take].Min + 1, lengths[skip].Min);
            lengths[fork].Max = Math.Max(lengths[take].Max + 1, lengths[skip].Max);
        }
        _graph = new(forks, _endsRow, first, lengths[first]);
    }

    public override bool CanPrune => true;

    /// <summary>How many rows each fork leads to. Walks and further rules do without.</summary>
    private BigInteger[] Rows => field ??= CountRows();

    public override ChoiceGraph Graph() => _graph;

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
            int chosen = SkipTo(fork, position);
            rank += Rows[fork] - Rows[chosen] + (_endsRow[fork] ? 1 : 0);
            fork = _forks[chosen].Take;
        }
        return rank;
    }

    public override int[] Unrank(BigInteger rank)
    {
        BigInteger[] rows = Rows;
        List<int> row = [];
        for (int fork = _first; !(_endsRow[fork] && rank.IsZero); fork = _forks[fork].Take)
        {
            if (_endsRow[fork])
                rank--;
            for (; rank >= rows[_forks[fork].Take]; fork = _forks[fork].Skip)
                rank -= rows[_forks[fork].Take];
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

    protected override BigInteger ComputeCount() => Rows[_first];

    private int SkipTo(int fork, int position)
    {
        while (_forks[fork].Position != position)
            fork = _forks[fork].Skip;
        return fork;
    }

    private BigInteger[] CountRows()
    {
        var rows = new BigInteger[_forks.Length];
        rows[Fork.End] = 1;
        for (int fork = Fork.End + 1; fork < rows.Length; fork++)
        {
            // A number may be long, so one that does not change is shared.
            (_, int take, int skip) = _forks[fork];
            rows[fork] = skip == Fork.DeadEnd ? rows[take] : rows[take] + rows[skip];
        }
        return rows;
    }

    private sealed class Stepper<T> : Cursor<T>
    {
        private readonly Fork[] _forks;
        private readonly bool[] _endsRow;

        // For each slot, the fork that its next offer comes from; and the fork for the slot after the row.
        private readonly int[] _alternatives;
        private int _next;

        public Stepper(T[] items, int[] positions, ConstrainedScheme scheme)
            : base(items, positions, scheme._graph.MaxLength)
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
