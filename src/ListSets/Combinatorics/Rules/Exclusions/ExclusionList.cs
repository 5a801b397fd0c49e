namespace ListSets;

/// <summary>
/// A family's exclusions, the latest first. They are applied together at first use, since one at a time can be a
/// hundred times as slow, or pass through a diagram far larger than the last.
/// </summary>
/// <param name="source">The family that the latest exclusion was put on.</param>
/// <param name="latest">That exclusion.</param>
/// <param name="isChoice">Whether it is a choice among the source's rows, of which a program may try many.</param>
internal sealed class ExclusionList(RankWindow source, Exclusion latest, bool isChoice)
{
    private readonly object _building = new();
    private readonly Exclusion _latest = latest;
    private readonly bool _isChoice = isChoice;

    // This is let go once there is a scheme, so that a family does not keep all those that it was made from.
    private volatile RankWindow? _source = source;
    private volatile Scheme? _scheme;

    public Scheme Scheme => _scheme ?? Build();

    private Scheme Build()
    {
        lock (_building)
        {
            if (_source is not RankWindow start)
                return _scheme!;

            // Choices leave the rules before them to be built on their own, so that the next choice finds them built.
            List<Exclusion> pending = [_latest];
            while (start.Exclusions is { _source: RankWindow earlier } list && (list._isChoice || !_isChoice))
            {
                pending.Add(list._latest);
                start = earlier;
            }

            pending.Reverse();
            _scheme = ConstrainedScheme.Of(Apply(pending, start.Diagram()));
            _source = null;
            return _scheme;
        }
    }

    private static Diagram Apply(List<Exclusion> exclusions, Diagram diagram)
    {
        // A chain of tests needs each item of the row that it excludes to have one position, which the rows meet in
        // order.
        bool ascends = diagram.Ascends();
        ILookup<bool, Exclusion> byChain =
            exclusions.ToLookup(next => ascends && next.Having.All(item => item.Length == 1));
        if (byChain.Contains(true))
            diagram = new ExclusionPass(diagram, byChain[true]).Build();
        foreach (Exclusion exclusion in byChain[false])
            diagram = new RulePass<ExclusionRule.Progress>(diagram, new ExclusionRule(exclusion)).Build();
        return diagram;
    }
}
