namespace ListSets;

/// <summary>
/// Makes a diagram by walking a fork together with something else, such as another diagram's fork or a rule's state.
/// Each pair is worked out once. It keeps its own stack, since a path may be as long as the input.
/// </summary>
/// <param name="table">The table for the result.</param>
/// <param name="advice">What to tell a caller who meets the limit.</param>
internal abstract class PairWalk(ForkTable table, string advice)
{
    protected const int Unsettled = -1;

    // A chain of rules makes one walk after another, and growing a dictionary for each would double what it allocates.
    // So a small one, of under 2 MB, is left for the thread's next walk.
    private const int MaxSparePairs = 1 << 15;

    [ThreadStatic]
    private static Dictionary<Pair, int>? _spare;

    private readonly Dictionary<Pair, int> _known = Interlocked.Exchange(ref _spare, null) ?? [];
    private Frame[] _stack = new Frame[16];

    /// <summary>How many pairs have been split.</summary>
    public int States { get; private set; }

    protected ForkTable Table => table;

    public int Walk(int left, int right)
    {
        var pair = new Pair(left, right);
        int depth = 0;
        while (true)
        {
            int result = Settle(ref pair);
            if (result == Unsettled && !_known.TryGetValue(pair, out result))
            {
                pair = Push(depth++, pair);
                continue;
            }

            // A frame that has its take's result is now done, and the first that lacks it goes on to its skip.
            for (; depth > 0 && _stack[depth - 1].Taken != Unsettled; depth--)
            {
                ref Frame done = ref _stack[depth - 1];
                _known[done.Pair] = result = Join(done.Pair, new(done.Position, done.Taken, result));
            }
            if (depth == 0)
                return result;

            _stack[depth - 1].Taken = result;
            pair = _stack[depth - 1].Skip;
        }
    }

    /// <summary>The diagram that starts at a fork of the table. The walk is not used again.</summary>
    protected Diagram Finish(int first)
    {
        _spare = _known.Count <= MaxSparePairs ? _known : null;
        _spare?.Clear();
        return table.ToDiagram(first);
    }

    /// <summary>
    /// The pair's result if that is plain, or else <see cref="Unsettled"/>. It may simplify the pair.
    /// </summary>
    protected abstract int Settle(ref Pair pair);

    /// <summary>The position that a pair offers, and the pairs that taking and skipping it lead to.</summary>
    protected abstract (int Position, Pair Take, Pair Skip) Split(Pair pair);

    /// <summary>The number of a pair's result. By default, the pair's left is a fork of the table.</summary>
    protected virtual int Join(Pair pair, Fork result) =>
        table[pair.Left] == result ? pair.Left : table.Make(result.Position, result.Take, result.Skip);

    /// <returns>The pair that the take leads to.</returns>
    private Pair Push(int depth, Pair pair)
    {
        if (++States > StateLimit.Max)
            throw StateLimit.Exceeded(advice);
        if (depth == _stack.Length)
            Array.Resize(ref _stack, 2 * depth);

        (int position, Pair take, Pair skip) = Split(pair);
        _stack[depth] = new(pair, position, skip, Taken: Unsettled);
        return take;
    }

    protected readonly record struct Pair(int Left, int Right)
    {
        // Neighbouring forks are walked at about the same time, and this keeps them near each other in memory.
        public override int GetHashCode() => Left + (Right * 0x3D4D51CB);
    }

    private record struct Frame(Pair Pair, int Position, Pair Skip, int Taken);
}
