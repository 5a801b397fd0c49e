using System.Collections.Immutable;
using LanguageExt;

namespace ListSets.Benchmarks;

/// <summary>Maps of 100,000 random integer keys, of which any two share half.</summary>
internal static class MapWorkloads
{
    private const string Table = "Partial functions";
    private const int Count = 100_000;

    public static IEnumerable<Workload> All() =>
    [
        new(Table, "1,000 lookups in 100,000 keys",
        [
            Entrant.Ours(Batches(Ours, start: 0, Lookups)),
            new("LanguageExt HashMap", Role.Peer, Batches(Peer, start: 0, Lookups)),
            new("ImmutableDictionary", Role.Peer, Batches(Framework, start: 0, Lookups)),
        ], 1.5, Headline: true),
        new(Table, "1,000 SetItem on 100,000 keys",
        [
            Entrant.Ours(Batches(Ours, Count / 2, (map, keys) => keys.Aggregate(map, (next, key) => next.SetItem(key, ~key)))),
            new("LanguageExt HashMap", Role.Peer, Batches(Peer, Count / 2, (map, keys) => keys.Aggregate(map, (next, key) => next.AddOrUpdate(key, ~key)))),
            new("ImmutableDictionary", Role.Peer, Batches(Framework, Count / 2, (map, keys) => keys.Aggregate(map, (next, key) => next.SetItem(key, ~key)))),
        ], 1.2, Headline: true),
        new(Table, "Combine, 100,000 keys each",
        [
            Entrant.Ours(Pair(Ours, (left, right) => left.Combine(right, (x, y) => x + y))),
            new("LanguageExt HashMap", Role.Peer, Pair(Peer, (left, right) => left.Union(right, (_, x, y) => x + y))),
        ], 3, Headline: true),
    ];

    private static PartialFunction<int, int> Ours(int[] keys) => PartialFunction.Create(keys, keys);

    private static HashMap<int, int> Peer(int[] keys) => HashMap.createRange(keys.Select(key => (key, key)));

    private static ImmutableDictionary<int, int> Framework(int[] keys) => keys.ToImmutableDictionary(key => key);

    // One loop for each type, so that no entrant pays for an interface call.
    private static object Lookups(PartialFunction<int, int> map, int[] keys)
    {
        int sum = 0;
        foreach (int key in keys)
            sum += map[key];
        return sum;
    }

    private static object Lookups(HashMap<int, int> map, int[] keys)
    {
        int sum = 0;
        foreach (int key in keys)
            sum += map[key];
        return sum;
    }

    private static object Lookups(ImmutableDictionary<int, int> map, int[] keys)
    {
        int sum = 0;
        foreach (int key in keys)
            sum += map[key];
        return sum;
    }

    private static int[] Keys(int start)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, 2 * Count).Select(_ => Inputs.Int(random)).Distinct().Skip(start).Take(Count)];
    }

    private static Func<Func<object?>> Batches<TMap>(Func<int[], TMap> create, int start, Func<TMap, int[], object?> work) => () =>
    {
        TMap map = create(Keys(0));
        int[] probes = Keys(start);
        new Random(2).Shuffle(probes);
        return Inputs.Rotate(probes.Chunk(1000), batch => work(map, batch));
    };

    private static Func<Func<object?>> Pair<TMap>(Func<int[], TMap> create, Func<TMap, TMap, object?> combine) => () =>
    {
        (TMap left, TMap right) = (create(Keys(0)), create(Keys(Count / 2)));
        return () => combine(left, right);
    };
}
