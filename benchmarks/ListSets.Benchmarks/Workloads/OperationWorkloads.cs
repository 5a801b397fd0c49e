using System.Collections.Immutable;
using static ListSets.Benchmarks.Inputs;

namespace ListSets.Benchmarks;

/// <summary>The other operations on 1,000 ints, each against the nearest thing to it.</summary>
internal static class OperationWorkloads
{
    private const string Table = "Other operations, on 1,000 ints";

    // Most are set against another operation of ours, to show that their own code pays.
    public static IEnumerable<Workload> All() => Rows().Select(row => row.AsDetail());

    private static Workload[] Rows() =>
    [
        AgainstHashSet("IsSubsetOf, true", Nested, (a, b) => a.IsSubsetOf(b)),
        AgainstHashSet("Overlaps, false", Apart, (a, b) => a.Overlaps(b)),
        new(
            Table,
            "Equals, true",
            Entrant.Ours(OnSets(Twins, (a, b) => Verdict(a.Equals(b)))),
            Entrant.Peer(
                "SequenceEqual on spans", OnSets(Twins, (a, b) => Verdict(a.AsSpan().SequenceEqual(b.AsSpan()))))),
        new(
            Table,
            "SymmetricExcept",
            Entrant.Ours(OnSets(Pairs, (a, b) => a ^ b)),
            Entrant.Peer("our union", OnSets(Pairs, (a, b) => a | b))),
        new(
            Table,
            "IntersectCount",
            Entrant.Ours(OnSets(Pairs, (a, b) => Verdict(a.IntersectCount(b) > 0))),
            Entrant.Peer("our Intersect", OnSets(Pairs, (a, b) => a & b))),
        new(
            Table,
            "Reverse().Take(10)",
            Entrant.Ours(OnSets(Pairs, (a, _) => a.Reverse().Take(10).ToList())),
            Entrant.Tree(
                Trial.OnPairs(Pairs, items => items.ToImmutableSortedSet(), (a, _) => a.Reverse().Take(10).ToList()))),
        new(
            Table,
            "UnionAll of four",
            Entrant.Ours(Trial.Rotating(Fours, sets => ListSet.UnionAll(sets))),
            Entrant.Peer(
                "a chain of our unions", Trial.Rotating(Fours, sets => sets[0] | sets[1] | sets[2] | sets[3]))),
        new(
            Table,
            "the first 1,000 unions and intersections of a process",
            Entrant.Ours(FirstMerges(items => items.ToListSet())),
            Entrant.Tree(FirstMerges(items => items.ToImmutableSortedSet())),
            Entrant.Hashed(FirstMerges(items => items.ToImmutableHashSet())))
        { Pace = Pace.Cold },
    ];

    private static Workload AgainstHashSet(
        string name, Func<(int[], int[])[]> pairs, Func<IReadOnlySet<int>, IReadOnlySet<int>, bool> test) => new(
            Table,
            name,
            Entrant.Ours(OnSets(pairs, (a, b) => Verdict(test(a, b)))),
            Entrant.Peer("HashSet", Trial.OnPairs(pairs, items => items.ToHashSet(), (a, b) => Verdict(test(a, b)))),
            Entrant.Hashed(Trial.OnPairs(pairs, items => items.ToImmutableHashSet(), (a, b) => Verdict(test(a, b)))));

    private static Trial OnSets(Func<(int[], int[])[]> pairs, Func<ListSet<int>, ListSet<int>, object> work) =>
        Trial.OnPairs(pairs, items => items.ToListSet(), work);

    // Boxing the answer would take as long as finding it.
    private static string Verdict(bool answer) => answer ? "yes" : "no";

    private static (int[] Left, int[] Right)[] Pairs() => Draws(1000, Int);

    private static (int[], int[])[] Nested() => [.. Pairs().Select(p => (p.Left, p.Left.Concat(p.Right).ToArray()))];

    private static (int[], int[])[] Apart() => [.. Pairs().Select(p => (p.Left, p.Right.Except(p.Left).ToArray()))];

    private static (int[], int[])[] Twins() => [.. Pairs().Select(p => (p.Left, p.Left.ToArray()))];

    private static IEnumerable<ListSet<int>[]> Fours() =>
        Pairs().SelectMany(pair => new[] { pair.Left.ToListSet(), pair.Right.ToListSet() }).Chunk(4);

    private static Trial FirstMerges(Func<int[], IImmutableSet<int>> create) => Trial.Of(
        () => Array.ConvertAll(Pairs(), pair => (Left: create(pair.Left), Right: create(pair.Right))),
        pairs => Enumerable.Range(0, 1000)
            .Select(i => pairs[i % pairs.Length])
            .Sum(pair => pair.Left.Union(pair.Right).Count + pair.Left.Intersect(pair.Right).Count));
}
