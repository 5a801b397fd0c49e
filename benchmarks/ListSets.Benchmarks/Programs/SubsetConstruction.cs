using System.Collections.Immutable;
using Microsoft.FSharp.Collections;

namespace ListSets.Benchmarks;

/// <summary>Counts the states of the deterministic automaton for "the eleventh symbol from the end is 0".</summary>
internal static class SubsetConstruction
{
    private const int Last = 11;

    /// <summary>For each of two symbols, the states that each state leads to.</summary>
    public static int[][][] Automaton() =>
        [.. Enumerable.Range(0, 2).Select(symbol => Enumerable.Range(0, Last + 1).Select(Moves(symbol)).ToArray())];

    public static int OnListSets(int[][][] automaton)
    {
        ListSet<int>[][] moves = Convert(automaton, states => states.ToListSet());
        return Explore(ListSet.Create(0), null, (set, symbol) => ListSet.UnionAll(set.Select(s => moves[symbol][s])));
    }

    public static int OnTrees(int[][][] automaton) => Explore(
        ImmutableSortedSet.Create(0),
        new SortedSetOrder<int>(),
        (set, symbol) => set.SelectMany(state => automaton[symbol][state]).ToImmutableSortedSet());

    public static int OnHashSets(int[][][] automaton) => Explore(
        ImmutableHashSet.Create(0),
        new HashSetEquality<int>(),
        (set, symbol) => set.SelectMany(state => automaton[symbol][state]).ToImmutableHashSet());

    public static int OnFSharpSets(int[][][] automaton)
    {
        FSharpSet<int>[][] moves = Convert(automaton, SetModule.OfArray);
        return Explore(
            SetModule.Singleton(0), null, (set, symbol) => SetModule.UnionMany(set.Select(s => moves[symbol][s])));
    }

    private static Func<int, int[]> Moves(int symbol) => state => state switch
    {
        0 => symbol == 0 ? [0, 1] : [0],
        Last => [],
        _ => [state + 1],
    };

    private static TSet[][] Convert<TSet>(int[][][] automaton, Converter<int[], TSet> create) =>
        Array.ConvertAll(automaton, row => Array.ConvertAll(row, create));

    private static int Explore<TSet>(TSet start, IEqualityComparer<TSet>? equality, Func<TSet, int, TSet> step)
    {
        HashSet<TSet> seen = new(equality) { start };
        Queue<TSet> pending = new([start]);
        while (pending.TryDequeue(out TSet? states))
        {
            for (int symbol = 0; symbol < 2; symbol++)
            {
                TSet next = step(states, symbol);
                if (seen.Add(next))
                    pending.Enqueue(next);
            }
        }
        return seen.Count;
    }
}
