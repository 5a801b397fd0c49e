namespace ListSets;

/// <summary>Those rows of a diagram that obey a rule. A pair is a fork and the number of a state.</summary>
internal sealed class RulePass<TState>(Diagram source, IRule<TState> rule) : PairWalk(new(source), rule.Advice)
{
    private readonly List<TState> _states = [];
    private readonly Dictionary<StateKey<TState>, int> _numbers = [];

    public Diagram Build() => Finish(Walk(source.First, NumberOf(rule.Seed)));

    protected override int Settle(ref Pair pair)
    {
        if (pair.Left == Fork.DeadEnd || rule.AcceptsAll(_states[pair.Right]))
            return pair.Left;
        if (pair.Left == Fork.End)
            return rule.Accepts(_states[pair.Right]) ? Fork.End : Fork.DeadEnd;
        return Unsettled;
    }

    protected override (int Position, Pair Take, Pair Skip) Split(Pair pair)
    {
        (int position, int take, int skip) = source.Forks[pair.Left];
        bool goesOn = rule.TryStep(_states[pair.Right], position, out TState next);
        return (position, goesOn ? new(take, NumberOf(next)) : new(Fork.DeadEnd, 0), new(skip, pair.Right));
    }

    private int NumberOf(TState state)
    {
        if (_numbers.TryGetValue(new(state), out int number))
            return number;

        _states.Add(state);
        return _numbers[new(state)] = _states.Count - 1;
    }
}
