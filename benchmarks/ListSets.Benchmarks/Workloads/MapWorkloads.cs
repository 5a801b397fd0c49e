using System.Collections.Immutable;
using LanguageExt;

namespace ListSets.Benchmarks;

/// <summary>Maps of random integer keys. Any two large ones share half.</summary>
internal static class MapWorkloads
{
    private const string Table = "Partial functions";
    private const int Count = 100_000;
    private const string LanguageExt = "LanguageExt HashMap";
    private const string Dictionary = "ImmutableDictionary";

    public static IEnumerable<Workload> All() => Rows().Select(row => row with { Pace = Pace.Long });

    private static IEnumerable<Workload> Rows() =>
    [
        new(Table, "1,000 lookups in 100,000 keys", Lookup()) { Headline = true },
        new(Table, "1,000 SetItem on 100,000 keys", SetItem()) { Headline = true },
        new(Table, "Combine, 100,000 keys each", Combine()) { Headline = true },
        new(Table, "ChangedKeys, 3 of 1,000,000", Changes()),
        .. SmallRows(4),
        .. SmallRows(100).Select(row => row.AsDetail()),
        new(Table, "builder loop, 100,000 keys", BuilderLoop(Count)),
        new(Table, "builder loop, 100,000 ascending keys", BuilderLoop(Count, () => [.. Enumerable.Range(0, Count)])),
        new(Table, "1,000,000 grid keys packed into longs", PackedKeys()),
    ];

    private static Entrant[] Lookup() =>
    [
        Entrant.Ours(Batches(Ours, start: 0, Lookups)),
        Entrant.Peer(LanguageExt, Batches(Peer, start: 0, Lookups)),
        Entrant.Peer(Dictionary, Batches(Framework, start: 0, Lookups)),
    ];

    private static Entrant[] SetItem() =>
    [
        Entrant.Ours(Updates(Ours, (map, key) => map.SetItem(key, ~key))),
        Entrant.Peer(LanguageExt, Updates(Peer, (map, key) => map.AddOrUpdate(key, ~key))),
        Entrant.Peer(Dictionary, Updates(Framework, (map, key) => map.SetItem(key, ~key))),
    ];

    private static Entrant[] Combine() =>
    [
        Entrant.Ours(Pair(Ours, (left, right) => left.Combine(right, (x, y) => x + y))),
        Entrant.Peer(LanguageExt, Pair(Peer, (left, right) => left.Union(right, (_, x, y) => x + y))),
    ];

    private static Entrant[] Changes()
    {
        return
        [
            Entrant.Ours(Trial.Of(Versions, maps => maps.Before.ChangedKeys(maps.After).ToList())),
            Entrant.Peer(
                "a lookup of every key",
                Trial.Of(Versions, maps => maps.Before.Where(pair => maps.After[pair.Key] != pair.Value).ToList())),
        ];

        static (PartialFunction<int, int> Before, PartialFunction<int, int> After) Versions()
        {
            int[] keys = Inputs.Distinct(1_000_000, Inputs.Int);
            PartialFunction<int, int> before = Ours(keys);
            return (before, keys[..3].Aggregate(before, (map, key) => map.SetItem(key, ~key)));
        }
    }

    private static Workload[] SmallRows(int n)
    {
        return
        [
            new(Table, $"builder loop, {n} keys", BuilderLoop(n)),
            new(
                Table,
                $"SetItem loop, {n} keys",
                Entrant.Ours(Grow(Ours([]), (map, key) => map.SetItem(key, key))),
                Entrant.Peer(LanguageExt, Grow(Peer([]), (map, key) => map.AddOrUpdate(key, key))),
                Entrant.Peer(Dictionary, Grow(Framework([]), (map, key) => map.SetItem(key, key)))),
            new(
                Table,
                $"a lookup of each of {n} keys",
                Entrant.Ours(Read(Ours, Lookups)),
                Entrant.Peer(LanguageExt, Read(Peer, Lookups)),
                Entrant.Peer(Dictionary, Read(Framework, Lookups)))
            { IsDetail = true },
        ];

        Trial Grow<TMap>(TMap empty, Func<TMap, int, TMap> update) =>
            Trial.Rotating(() => Keys(0).Chunk(n), keys => keys.Aggregate(empty, update));

        Trial Read<TMap>(Func<int[], TMap> create, Func<TMap, int[], object> read) => Trial.Rotating(
            () => Keys(0)[..10_000].Chunk(n).Select(keys => (Map: create(keys), Keys: keys)),
            input => read(input.Map, input.Keys));
    }

    private static Entrant[] BuilderLoop(int n, Func<int[]>? createKeys = null)
    {
        return
        [
            Entrant.Ours(Fill(Chunks, () => PartialFunction.CreateBuilder<int, int>(), made => made.ToImmutable())),
            Entrant.Peer(
                Dictionary, Fill(Chunks, ImmutableDictionary.CreateBuilder<int, int>, made => made.ToImmutable())),
        ];

        IEnumerable<int[]> Chunks() => (createKeys?.Invoke() ?? Keys(0)).Chunk(n);
    }

    private static Entrant[] PackedKeys() =>
    [
        Entrant.Ours(Trial.Of(Grid, keys => PartialFunction.Create(keys, keys))),
        Entrant.Peer(
            "ListSets with random keys",
            Trial.Of(() => Inputs.Distinct(1_000_000, Inputs.Long), keys => PartialFunction.Create(keys, keys))),
    ];

    private static long[] Grid() =>
        [.. Enumerable.Range(0, 1_000_000).Select(i => ((long)(i / 1000) << 32) + (i % 1000))];

    private static Trial Fill<TBuilder>(
        Func<IEnumerable<int[]>> createKeys, Func<TBuilder> create, Func<TBuilder, object> finish)
        where TBuilder : IDictionary<int, int> => Trial.Rotating(createKeys, keys =>
        {
            TBuilder builder = create();
            foreach (int key in keys)
                builder[key] = key;
            return finish(builder);
        });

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

    private static int[] Keys(int start) => Inputs.Distinct(2 * Count, Inputs.Int)[start..(start + Count)];

    private static Trial Updates<TMap>(Func<int[], TMap> create, Func<TMap, int, TMap> update) =>
        Batches(create, start: Count / 2, (map, keys) => keys.Aggregate(map, update));

    private static Trial Batches<TMap>(Func<int[], TMap> create, int start, Func<TMap, int[], object?> work)
    {
        return Trial.Rotating(CreateBatches, batch => work(batch.Map, batch.Keys));

        IEnumerable<(TMap Map, int[] Keys)> CreateBatches()
        {
            TMap map = create(Keys(0));
            int[] probes = Keys(start);
            new Random(2).Shuffle(probes);
            return probes.Chunk(1000).Select(keys => (map, keys));
        }
    }

    private static Trial Pair<TMap>(Func<int[], TMap> create, Func<TMap, TMap, object> combine) =>
        Trial.OnPairs(() => [(Keys(0), Keys(Count / 2))], create, combine);
}
