using System.Collections.Immutable;
using static ListSets.Benchmarks.Inputs;

namespace ListSets.Benchmarks;

/// <summary>Sets of a handful of elements, against the tree.</summary>
internal static class TinyWorkloads
{
    private const string Table = "Tiny sets";

    public static IEnumerable<Workload> All() =>
    [
        .. Rows(4, "ints", Int, null),
        .. Rows(4, "strings", Text, StringComparer.Ordinal),
        .. Rows(4, "records", Literal.Draw, Literal.ByHand).Select(row => row with { Headline = true }),
        .. Rows(16, "records", Literal.Draw, Literal.ByHand),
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
            Row($"union of {n}", OnSets(Ours, (a, b) => a.Union(b)), OnSets(Tree, (a, b) => a.Union(b))),
            Row(
                $"setify {n}",
                Trial.Rotating(Pairs, pair => pair.Left.ToListSet()),
                Trial.Rotating(Pairs, pair => pair.Left.ToImmutableSortedSet(peersOrder))),
            Row($"Add to {n}", WithNew(Ours, (set, x) => set.Add(x)), WithNew(Tree, (set, x) => set.Add(x))),
        ];

        Workload Row(string work, Trial ours, Trial tree) =>
            new(Table, $"{work} {kind}", Entrant.Ours(ours), Entrant.Tree(tree));

        ListSet<T> Ours(T[] items) => items.ToListSet();

        ImmutableSortedSet<T> Tree(T[] items) => items.ToImmutableSortedSet(peersOrder);

        Trial OnSets<TSet>(Func<T[], TSet> create, Func<TSet, TSet, object> work) => Trial.OnPairs(Pairs, create, work);

        Trial WithNew<TSet>(Func<T[], TSet> create, Func<TSet, T, object> add) => Trial.Rotating(
            () => Distinct(2048 * (n + 1), value)
                .Chunk(n + 1)
                .Select(items => (Set: create(items[1..]), New: items[0])),
            input => add(input.Set, input.New));

        (T[] Left, T[] Right)[] Pairs() => Overlapping(n, value);
    }

    /// <summary>Pairs of exactly n values each, drawn from the same 2n.</summary>
    private static (T[] Left, T[] Right)[] Overlapping<T>(int n, Func<Random, T> value)
    {
        var random = new Random(n);
        return [.. Distinct(2048 * 2 * n, value).Chunk(2 * n).Select(universe => (Half(universe), Half(universe)))];

        T[] Half(T[] universe) => [.. universe.OrderBy(_ => random.Next()).Take(n).Select(Fresh)];
    }

    private static IEnumerable<ListSet<int>[]> Threes() => Overlapping(4, Int)
        .SelectMany(pair => new[] { pair.Left.ToListSet(), pair.Right.ToListSet() })
        .Chunk(3)
        .SkipLast(1);
}
