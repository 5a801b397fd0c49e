using System.Numerics;

namespace ListSets;

/// <summary>A diagram's rows by their total weight, the lightest first, and ties in the family's order.</summary>
/// <remarks>
/// One pass finds the least total under each fork. A walk then keeps a tree of the paths that it has followed, in which
/// each node has the least total of the rows that are left under it. The next row is found by going down that tree,
/// always by the earliest branch that has the least total. So a row costs only the length of its path, however many
/// others tie with it.
/// </remarks>
internal sealed class LightestRows
{
    private readonly Diagram _diagram;
    private readonly BigInteger[] _weights;

    // For each fork, the least total of the rows that take its position, or a later offer for the same slot.
    private readonly BigInteger[] _leastOffer;

    private LightestRows(Diagram diagram, BigInteger[] weights)
    {
        (_diagram, _weights) = (diagram, weights);
        _leastOffer = new BigInteger[diagram.Forks.Length];
        for (int fork = Fork.End + 1; fork < _leastOffer.Length; fork++)
        {
            (int position, int take, int skip) = diagram.Forks[fork];
            BigInteger taking = weights[position] + LeastAfterTake(take);
            _leastOffer[fork] = skip > Fork.End ? BigInteger.Min(taking, _leastOffer[skip]) : taking;
        }
    }

    private BigInteger Least => LeastAfterTake(_diagram.First);

    /// <summary>Checks the sums at once, and gives the rows' positions lazily.</summary>
    public static IEnumerable<int[]> Of(Diagram diagram, ExactWeights weights, bool descending)
    {
        if (diagram.IsEmpty)
            return [];

        BigInteger bound = weights.Units.Select(BigInteger.Abs).DefaultIfEmpty().Max() * diagram.MaxLength;
        if (RowCounts.BytesOf(bound) * diagram.Forks.Length > RowCounts.MaxBytes)
            throw new InvalidOperationException("The weights differ so widely that exact sums would take over 1 GB.");

        BigInteger[] plain = weights.Units, negated = Array.ConvertAll(plain, BigInteger.Negate);
        if (bound > weights.Greatest && (LeastOf(plain) < weights.Least || -LeastOf(negated) > weights.Greatest))
            throw new OverflowException("The weights of some row add up to more than their type can hold.");
        return new LightestRows(diagram, descending ? negated : plain).Rows();

        BigInteger LeastOf(BigInteger[] units) => new LightestRows(diagram, units).Least;
    }

    private static BigInteger? Min(BigInteger? x, BigInteger? y) => x is null || y < x ? y : x;

    private IEnumerable<int[]> Rows()
    {
        Visit root = AfterTake(_diagram.First);
        Stack<Visit> path = [];
        List<int> row = [];
        while (root.Least is not null)
        {
            Visit visit = root;
            for (; !(visit.EndsRow && visit.Least == 0); visit = Descend(visit, row))
                path.Push(visit);
            yield return [.. row];

            row.Clear();
            visit.EndsRow = false;
            path.Push(visit);
            while (path.Count > 0)
                Update(path.Pop());
        }
    }

    private Visit Descend(Visit visit, List<int> row)
    {
        (int position, int take, int skip) = _diagram.Forks[visit.Fork];
        if (LeastTaking(visit) != visit.Least)
            return visit.Skip ??= new(skip) { Least = _leastOffer[skip] };

        row.Add(position);
        return visit.Take ??= AfterTake(take);
    }

    private void Update(Visit visit)
    {
        visit.Least = Min(visit.EndsRow ? BigInteger.Zero : null, Min(LeastTaking(visit), LeastSkipping(visit)));
        if (visit.Least is null)
            visit.Take = visit.Skip = null;
    }

    private Visit AfterTake(int fork) => new(fork) { EndsRow = _diagram.EndsRow[fork], Least = LeastAfterTake(fork) };

    private BigInteger LeastAfterTake(int fork) =>
        _diagram.EndsRow[fork] && _leastOffer[fork].Sign > 0 ? BigInteger.Zero : _leastOffer[fork];

    private BigInteger? LeastTaking(Visit visit)
    {
        (int position, int take, _) = _diagram.Forks[visit.Fork];
        if (visit.Fork == Fork.End)
            return null;
        return _weights[position] + (visit.Take is null ? LeastAfterTake(take) : visit.Take.Least);
    }

    private BigInteger? LeastSkipping(Visit visit)
    {
        int skip = _diagram.Forks[visit.Fork].Skip;
        return skip <= Fork.End ? null : visit.Skip is null ? _leastOffer[skip] : visit.Skip.Least;
    }

    /// <summary>A fork on one path. A branch is null until a row has gone down it.</summary>
    private sealed class Visit(int fork)
    {
        public readonly int Fork = fork;

        /// <summary>Whether the path so far is a row that is still to be given.</summary>
        public bool EndsRow;

        /// <summary>The least weight that a row which is left adds from here, or null if none is left.</summary>
        public BigInteger? Least;

        public Visit? Take, Skip;
    }
}
