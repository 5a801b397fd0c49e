#if NET
using System.Runtime.InteropServices;
#endif

namespace ListSets;

/// <summary>Makes the diagram of those rows of a graph that obey a rule, at a cost that follows the states.</summary>
/// <remarks>
/// It goes down the graph a level at a time, and makes a fork for each pair of a choice and a state. Only the levels
/// that are still open keep their states. Then it goes up, drops the forks that lead to no row, and shares those that
/// are alike.
/// </remarks>
internal sealed class RuleBuilder<TState>(ChoiceGraph graph, IRule<TState> rule)
{
    // A wide set of positions counts towards the limit as the states would that take as much memory.
    private const int WordsPerState = 4;

    private readonly Dictionary<(int, int, int), Level> _open = [];
    private readonly SortedSet<(int, int, int)> _levelsInOrder = [];
    private readonly Stack<(int Position, Found[] Forks)> _closed = new();

    // The last level's table, which a new level of like size need not grow again.
    private Dictionary<Key, int>? _spare;
    private int _spareMostEver;

    private int _forks = Fork.End + 1;
    private long _charged;

    public Diagram Build()
    {
        Level? level = null;
        int first = Reach(graph.First, rule.Seed, ref level);
        while (_levelsInOrder.Count > 0)
            Close(_levelsInOrder.Min);
        _spare = null;
        return Reduce(first);
    }

    private void Close((int, int, int) name)
    {
        Level level = _open[name];
        _open.Remove(name);
        _levelsInOrder.Remove(name);

        var forks = new Found[level.Numbers.Count];
        int written = 0;
        Level? takeLevel = null, skipLevel = null;
        foreach (KeyValuePair<Key, int> entry in level.Numbers)
        {
            Choice choice = level.Choice with { Used = entry.Key.Used };
            int take = Fork.DeadEnd;
            if (rule.TryStep(entry.Key.State, choice.Position, out TState state))
            {
                graph.Take(choice, out Choice next);
                _charged += next.Used.WordsAllocated / WordsPerState;
                take = Reach(next, state, ref takeLevel);
            }

            graph.Skip(ref choice);
            int skip = Reach(choice, entry.Key.State, ref skipLevel);
            forks[written++] = new(entry.Value, take, skip);
        }
        _closed.Push((level.Choice.Position, forks));

        // Clearing costs the capacity, so a table that has become far too large is let go.
        _spare = level.Numbers.Count >= level.MostEver / 4 ? level.Numbers : null;
        _spareMostEver = Math.Max(level.MostEver, level.Numbers.Count);
        _spare?.Clear();
    }

    /// <summary>The number of the fork for a choice and a state. The level is that of the last such call.</summary>
    private int Reach(in Choice choice, TState state, ref Level? level)
    {
        if (choice.Position == Choice.None)
            return graph.IsRow(choice) && rule.Accepts(state) ? Fork.End : Fork.DeadEnd;

        (int, int, int) name = graph.LevelOf(choice);
        if (level?.Name != name && !_open.TryGetValue(name, out level))
            level = Open(name, choice);

#if NET
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(level!.Numbers, new(choice.Used, state), out _);
        return number != 0 ? number : number = NewFork();
#else
        var key = new Key(choice.Used, state);
        return level!.Numbers.TryGetValue(key, out int number) ? number : level.Numbers[key] = NewFork();
#endif
    }

    private Level Open((int, int, int) name, in Choice choice)
    {
        var level = new Level(name, choice, _spare ?? [], _spare is null ? 0 : _spareMostEver);
        _spare = null;
        _levelsInOrder.Add(name);
        return _open[name] = level;
    }

    private int NewFork() => ++_charged <= StateLimit.Max ? _forks++ : throw StateLimit.Exceeded(rule.Advice);

    private Diagram Reduce(int first)
    {
        int[] reduced = new int[_forks];
        reduced[Fork.End] = Fork.End;
        var table = new ForkTable();
        while (_closed.Count > 0)
        {
            (int position, Found[] forks) = _closed.Pop();
            foreach ((int number, int take, int skip) in forks)
                reduced[number] = table.Make(position, reduced[take], reduced[skip]);
        }
        return table.ToDiagram(reduced[first]);
    }

    /// <summary>A fork on the way down. Its position is that of its level.</summary>
    private readonly record struct Found(int Number, int Take, int Skip);

    private readonly record struct Key(PositionSet Used, TState State)
    {
        public override int GetHashCode() => Used.GetHashCode() + new StateKey<TState>(State).GetHashCode();
    }

    /// <summary>The forks of one level that have been reached, and the choice that they have in common.</summary>
    private sealed record Level((int, int, int) Name, Choice Choice, Dictionary<Key, int> Numbers, int MostEver);
}
