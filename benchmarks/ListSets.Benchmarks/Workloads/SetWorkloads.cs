using System.Collections.Immutable;
using static ListSets.Benchmarks.Inputs;

namespace ListSets.Benchmarks;

/// <summary>Building a set.</summary>
internal static class SetWorkloads
{
    private const string Table = "Building";

    public static IEnumerable<Workload> All() =>
    [
        new(Table, "setify, 16 ints", Setify(16, Int)),
        new(Table, "setify, 1,000 ints", Setify(1000, Int)) { IsDetail = true },
        new(Table, "setify, 100,000 ints", Setify(Large, Int)),
        new(Table, "setify, 100,000 strings", Setify(Large, Text, null, Order<string>())),
        Dense("setify, 100,000 dense ints", SetifyIds),
        Dense("UnionAll of 64 sets of 2,000 dense ints", UniteIds),
    ];

    public static Entrant[] Setify<T>(
        int n, Func<Random, T> value, IComparer<T>? comparer = null, IComparer<T>? treesComparer = null)
    {
        return
        [
            Entrant.Ours(Make(items => items.ToListSet(comparer))),
            Entrant.Tree(Make(items => items.ToImmutableSortedSet(treesComparer))),
            Entrant.Hashed(Make(items => items.ToImmutableHashSet(comparer as IEqualityComparer<T>))),
        ];

        Trial Make(Func<T[], object> create) => Trial.Rotating(() => Draws(n, value), pair => create(pair.Left));
    }

    private static Workload Dense(string name, Func<int, Trial> withSpacing) =>
        new(Table, name, Entrant.Ours(withSpacing(1)), Entrant.Peer("the same, spread out", withSpacing(10_007)));

    private static Trial SetifyIds(int spacing) => Trial.Rotating(() => Ids(4, Large, spacing), ids => ids.ToListSet());

    private static Trial UniteIds(int spacing) => Trial.Rotating(
        () => Ids(256, 2000, spacing).Select(ids => ids.ToListSet()).Chunk(64), sets => ListSet.UnionAll(sets));

    /// <summary>Lists of random ids out of 100,000, which lie so far apart.</summary>
    private static IEnumerable<int[]> Ids(int lists, int length, int spacing)
    {
        var random = new Random(1);
        return Enumerable.Range(0, lists * length).Select(_ => spacing * random.Next(Large)).Chunk(length);
    }
}
