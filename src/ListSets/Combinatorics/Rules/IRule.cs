namespace ListSets;

/// <summary>A rule that reads a row one position at a time, and keeps a state.</summary>
internal interface IRule<TState>
{
    TState Seed { get; }

    /// <summary>What to tell a caller whose rule meets the limit of states.</summary>
    string Advice { get; }

    /// <summary>Gives the state after one more position, unless no row may start so.</summary>
    bool TryStep(TState state, int position, out TState next);

    /// <summary>Whether a row may end in this state.</summary>
    bool Accepts(TState state);

    /// <summary>Whether it is known that a row in this state passes, however it goes on.</summary>
    bool AcceptsAll(TState state);
}

/// <summary>The rule that every row obeys, by which a family with no rule gets its diagram.</summary>
internal sealed class NoRule : IRule<bool>
{
    public bool Seed => true;

    public string Advice => StateLimit.ForFamily;

    public bool TryStep(bool state, int position, out bool next) => next = true;

    public bool Accepts(bool state) => true;

    public bool AcceptsAll(bool state) => true;
}

/// <summary>A user's rule with a state, on the items at the positions.</summary>
internal sealed class StateRule<T, TState>(
    T[] items, TState seed, Func<TState, T, TState> step, Func<TState, bool> accept, Func<TState, bool>? prune)
    : IRule<TState>
{
    public TState Seed => seed;

    public string Advice => StateLimit.ForState;

    public bool TryStep(TState state, int position, out TState next)
    {
        next = step(state, items[position]);
        return prune is null || !prune(next);
    }

    public bool Accepts(TState state) => accept(state);

    public bool AcceptsAll(TState state) => false;
}
