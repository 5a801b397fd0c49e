namespace ListSets;

/// <summary>A rule on rows of positions, as a fold.</summary>
internal interface IRule<TState>
{
    TState Seed { get; }

    /// <summary>Gives the state after one more position, unless no row may start so.</summary>
    bool TryStep(TState state, int position, out TState next);

    /// <summary>Whether a row may end in this state.</summary>
    bool Accepts(TState state);
}

/// <summary>A user's fold over the items.</summary>
internal sealed class FoldRule<T, TState>(
    T[] items, TState seed, Func<TState, T, TState> step, Func<TState, bool> accept, Func<TState, bool>? prune)
    : IRule<TState>
{
    public TState Seed => seed;

    public bool TryStep(TState state, int position, out TState next)
    {
        next = step(state, items[position]);
        return prune is null || !prune(next);
    }

    public bool Accepts(TState state) => accept(state);
}
