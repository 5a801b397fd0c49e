using System.Collections.Frozen;
using System.Collections.Immutable;

namespace ListSets.Benchmarks;

/// <summary>Building a set, searching it, and adding one element.</summary>
internal static class SetWorkloads
{
    private const string Table = "Building and searching";
    private const int Large = 100_000;

    public static IEnumerable<Workload> All() =>
    [
        new(Table, "setify, 16 ints", Setify(16, Inputs.Int), 1.5),
        new(Table, "setify, 1,000 ints", Setify(1000, Inputs.Int), 3),
        new(Table, "setify, 100,000 ints", Setify(Large, Inputs.Int), 8, Headline: true),
        new(Table, "setify, 1,000 longs", Setify(1000, Inputs.Long)),
        new(Table, "setify, 100,000 longs", Setify(Large, Inputs.Long)),
        new(Table, "setify, 100,000 strings", Setify(Large, Inputs.Text), 1.2),
        new(Table, "1,000 Contains in 100,000 ints", Contains(), 3, Headline: true),
        new(Table, "one Add to 100,000 ints", Add(), Headline: true),
        new("Ten times the size", "setify, 1,000,000 ints", Setify(1_000_000, Inputs.Int)[..1]),
    ];

    private static Entrant[] Setify<T>(int n, Func<Random, T> value) =>
    [
        Entrant.Ours(() => Inputs.Rotate(Inputs.Draws(n, value), pair => pair.Left.ToListSet())),
        new("ImmutableSortedSet", Role.Peer, () => Inputs.Rotate(Inputs.Draws(n, value), pair => pair.Left.ToImmutableSortedSet(Inputs.Order<T>()))),
    ];

    private static Entrant[] Contains() =>
    [
        Entrant.Ours(Probe(items => items.ToListSet(), 1000, CountFound)),
        new("ImmutableSortedSet", Role.Peer, Probe(items => items.ToImmutableSortedSet(), 1000, CountFound)),
        new("FrozenSet", Role.Reference, Probe(items => items.ToFrozenSet(), 1000, CountFound)),
    ];

    private static Entrant[] Add() =>
    [
        Entrant.Ours(Probe(items => items.ToListSet(), 1, (set, probes) => set.Add(~probes[0]))),
        new("ImmutableSortedSet", Role.Peer, Probe(items => items.ToImmutableSortedSet(), 1, (set, probes) => set.Add(~probes[0]))),
    ];

    private static object CountFound(ICollection<int> set, int[] probes)
    {
        int found = 0;
        foreach (int probe in probes)
            found += set.Contains(probe) ? 1 : 0;
        return found;
    }

    private static Func<Func<object?>> Probe<TSet>(Func<int[], TSet> create, int batch, Func<TSet, int[], object> work) => () =>
    {
        (int[] members, int[] probes) = Inputs.Draws(Large, Inputs.Int)[0];
        TSet set = create(members);
        return Inputs.Rotate(probes.Chunk(batch), chunk => work(set, chunk));
    };
}
