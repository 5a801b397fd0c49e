using System.Collections.Frozen;
using System.Collections.Immutable;
using static ListSets.Benchmarks.Inputs;

namespace ListSets.Benchmarks;

/// <summary>Building a set, and searching it.</summary>
internal static class SetWorkloads
{
    private const string Table = "Building and searching";

    public static IEnumerable<Workload> All() =>
    [
        new(Table, "setify, 16 ints", Setify(16, Int)),
        new(Table, "setify, 1,000 ints", Setify(1000, Int)),
        new(Table, "setify, 100,000 ints", Setify(Large, Int)) { Headline = true },
        new(Table, "setify, 100,000 longs", Setify(Large, Long)),
        new(Table, "setify, 100,000 strings", Setify(Large, Text, Order<string>())),
        new(Table, "1,000 Contains in 100,000 ints", Contains()) { Headline = true },
    ];

    public static Entrant[] Setify<T>(int n, Func<Random, T> value, IComparer<T>? comparer = null) =>
    [
        Entrant.Ours(Trial.Rotating(() => Draws(n, value), pair => pair.Left.ToListSet(comparer))),
        Entrant.Tree(Trial.Rotating(() => Draws(n, value), pair => pair.Left.ToImmutableSortedSet(comparer))),
    ];

    private static Entrant[] Contains() =>
    [
        Entrant.Ours(Probe(items => items.ToListSet())),
        Entrant.Tree(Probe(items => items.ToImmutableSortedSet())),
        Entrant.Reference("FrozenSet", Probe(items => items.ToFrozenSet())),
    ];

    private static Trial Probe(Func<int[], ICollection<int>> create)
    {
        return Trial.Rotating(Batches, batch => CountFound(batch.Set, batch.Probes));

        IEnumerable<(ICollection<int> Set, int[] Probes)> Batches()
        {
            (int[] members, int[] probes) = Draws(Large, Int)[0];
            ICollection<int> set = create(members);
            return probes.Chunk(1000).Select(chunk => (set, chunk));
        }
    }

    private static int CountFound(ICollection<int> set, int[] probes)
    {
        int found = 0;
        foreach (int probe in probes)
            found += set.Contains(probe) ? 1 : 0;
        return found;
    }
}
