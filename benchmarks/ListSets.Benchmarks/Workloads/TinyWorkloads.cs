using System.Collections.Immutable;
using static ListSets.Benchmarks.Inputs;

namespace ListSets.Benchmarks;

/// <summary>Sets of a handful of elements.</summary>
internal static class TinyWorkloads
{
    private const string Table = "Tiny sets";

    public static IEnumerable<Workload> All() =>
    [
        .. Rows(4, "ints", Int, null),
        .. Rows(4, "strings", Text, StringComparer.Ordinal).Select(row => row.AsDetail()),
        .. Rows(4, "records", Literal.Draw, Literal.ByHand).Select(row => row with { Headline = true }),
        .. Rows(16, "records", Literal.Draw, Literal.ByHand).Select(row => row.AsDetail()),
        new(
            Table,
            "UnionAll of three sets of 4 ints",
            Entrant.Ours(Trial.Rotating(Threes, sets => ListSet.UnionAll(sets))),
            Entrant.Peer("a chain of our unions", Trial.Rotating(Threes, sets => sets[0] | sets[1] | sets[2]))),
    ];

    private static Workload[] Rows<T>(int n, string kind, Func<Random, T> value, IComparer<T>? peersOrder)
    {
        return
        [
            Row($"union of {n}", Union(Ours, (a, b) => a.Union(b)), create => Union(create, (a, b) => a.Union(b))),
            Row($"setify {n}", Setify(Ours), Setify),
            Row($"Add to {n}", WithNew(Ours, (set, x) => set.Add(x)), make => WithNew(make, (set, x) => set.Add(x))),
        ];

        Workload Row(string work, Trial ours, Func<Func<T[], IImmutableSet<T>>, Trial> peer) => new(
            Table,
            $"{work} {kind}",
            Entrant.Ours(ours),
            Entrant.Tree(peer(items => items.ToImmutableSortedSet(peersOrder))),
            Entrant.Hashed(peer(items => items.ToImmutableHashSet())));

        ListSet<T> Ours(T[] items) => items.ToListSet();

        Trial Setify(Func<T[], object> create) => Trial.Rotating(Pairs, pair => create(pair.Left));

        Trial Union<TSet>(Func<T[], TSet> create, Func<TSet, TSet, object> work) => Trial.OnPairs(Pairs, create, work);

        Trial WithNew<TSet>(Func<T[], TSet> create, Func<TSet, T, object> add) => Trial.Rotating(
            () => Distinct(2048 * (n + 1), value)
                .Chunk(n + 1)
                .Select(items => (Set: create(items[1..]), New: items[0])),
            input => add(input.Set, input.New));

        (T[] Left, T[] Right)[] Pairs() => Overlapping(n, value);
    }

    private static IEnumerable<ListSet<int>[]> Threes() => Overlapping(4, Int)
        .SelectMany(pair => new[] { pair.Left.ToListSet(), pair.Right.ToListSet() })
        .Chunk(3)
        .SkipLast(1);
}
