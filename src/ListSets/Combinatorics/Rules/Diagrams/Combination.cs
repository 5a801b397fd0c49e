namespace ListSets;

/// <summary>The union, intersection or difference of two diagrams' rows.</summary>
internal sealed class Combination(Diagram left, Diagram right, Keep keep) : PairWalk(new(left), StateLimit.ForExclusions)
{
    public Diagram Build() => Finish(Walk(left.First, right.First));

    protected override int Settle(ref Pair pair) => pair switch
    {
        (_, Fork.DeadEnd) => keep.Has(Keep.LeftOnly) ? pair.Left : Fork.DeadEnd,
        (Fork.DeadEnd, _) when !keep.Has(Keep.RightOnly) => Fork.DeadEnd,
        (Fork.DeadEnd, Fork.End) => Fork.End,
        (Fork.End, Fork.End) => keep.Has(Keep.Both) ? Fork.End : Fork.DeadEnd,
        _ => Unsettled,
    };

    // A side that does not offer the lower position has no row that takes it, and stays where it is for the skip.
    protected override (int Position, Pair Take, Pair Skip) Split(Pair pair)
    {
        Fork x = left.Forks[pair.Left], y = right.Forks[pair.Right];
        if (x.Level < y.Level)
            return (x.Position, new(x.Take, Fork.DeadEnd), new(x.Skip, pair.Right));
        if (y.Level < x.Level)
            return (y.Position, new(Fork.DeadEnd, y.Take), new(pair.Left, y.Skip));
        return (x.Position, new(x.Take, y.Take), new(x.Skip, y.Skip));
    }
}
