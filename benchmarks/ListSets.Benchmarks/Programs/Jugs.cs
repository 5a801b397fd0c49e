using System.Collections.Immutable;

namespace ListSets.Benchmarks;

/// <summary>Counts the states that three jugs reach by filling, emptying and pouring, breadth first.</summary>
internal static class Jugs
{
    public static State Capacities() => new(23, 31, 40);

    public static int OnListSets(State full) => Explore(full, ListSet<State>.Empty);

    public static int OnTrees(State full) => Explore(full, ImmutableSortedSet.Create<State>(new StateOrder()));

    public static int OnHashSets(State full) => Explore(full, ImmutableHashSet<State>.Empty);

    private static int Explore(State full, IImmutableSet<State> seen)
    {
        Queue<State> pending = new([full]);
        seen = seen.Add(full);
        while (pending.TryDequeue(out State? state))
        {
            foreach (State next in Moves(state, full))
            {
                if (seen.Contains(next))
                    continue;
                seen = seen.Add(next);
                pending.Enqueue(next);
            }
        }
        return seen.Count;
    }

    private static State[] Moves(State now, State full)
    {
        (int a, int b, int c) = now;
        int ab = Math.Min(a, full.B - b), bc = Math.Min(b, full.C - c), ca = Math.Min(c, full.A - a);
        return
        [
            now with { A = 0 }, now with { B = 0 }, now with { C = 0 },
            now with { A = full.A }, now with { B = full.B }, now with { C = full.C },
            new(a - ab, b + ab, c), new(a, b - bc, c + bc), new(a + ca, b, c - ca),
        ];
    }

    internal sealed record State(int A, int B, int C);

    private sealed class StateOrder : IComparer<State>
    {
        public int Compare(State? x, State? y) => (x!.A, x.B, x.C).CompareTo((y!.A, y.B, y.C));
    }
}
