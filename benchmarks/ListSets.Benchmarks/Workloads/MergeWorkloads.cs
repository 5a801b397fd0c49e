using System.Collections.Immutable;
using Microsoft.FSharp.Collections;

namespace ListSets.Benchmarks;

/// <summary>Union, intersection and difference.</summary>
internal static class MergeWorkloads
{
    private const int Large = 100_000;

    private static readonly string[] Operations = ["union", "intersect", "subtract"];

    public static IEnumerable<Workload> All()
    {
        foreach (string operation in Operations)
        {
            (int, double)[] targets = operation == "union" ? [(16, 4), (1000, 12), (Large, 25)] : [(16, 3), (1000, 30), (Large, 60)];
            foreach ((int n, double target) in targets)
            {
                Entrant[] ints = Everyone(operation, () => Inputs.Draws(n, Inputs.Int));
                yield return new("Merges", $"{operation}, {n:N0} ints", [.. ints, ints[0] with { Name = Entrant.WithoutAvx512, Role = Role.Reference }], target, n == Large);
            }
        }
        foreach ((int n, string operation) in Combinatorics.CrossProduct([1000, Large], Operations))
            yield return new("Merges", $"{operation}, {n:N0} longs", Everyone(operation, () => Inputs.Draws(n, Inputs.Long)));

        foreach (string operation in Operations)
        {
            Entrant[] strings = Everyone(operation, () => Inputs.Draws(Large, Inputs.Text));
            yield return new("Merges", $"{operation}, {Large:N0} strings", strings, operation == "union" ? 6 : 4, operation == "union");
        }
        foreach ((string shape, string operation, bool swapped) in Combinatorics.CrossProduct(["interleaved", "disjoint", "nested", "skewed"], Operations, [false, true]))
        {
            Entrant[] entrants = Immutables<int>(operation, () => [.. Shaped(shape).Select(pair => swapped ? (pair.Right, pair.Left) : pair)]);
            bool treeShares = (shape, operation, swapped) is ("disjoint" or "skewed", "union", _) or ("skewed", "subtract", true);
            yield return new("Shapes", $"{shape}, {operation}{(swapped ? ", swapped" : "")}{(treeShares ? " (a tree shares)" : "")}", entrants, treeShares ? null : 1);
        }
        foreach (string operation in Operations)
        {
            Entrant[] million = Everyone(operation, () => Inputs.Draws(1_000_000, Inputs.Int));
            yield return new("Ten times the size", $"{operation}, 1,000,000 ints", [million[0], million[^1]]);
        }
    }

    private static IEnumerable<(int[] Left, int[] Right)> Shaped(string shape)
    {
        var random = new Random(1);
        foreach ((int[] drawn, _) in shape == "skewed" ? [] : Inputs.Draws(Large, Inputs.Int))
        {
            int[] all = [.. drawn.Distinct().Order()];
            yield return shape switch
            {
                "interleaved" => ([.. all.Where((_, i) => i % 2 == 0)], [.. all.Where((_, i) => i % 2 == 1)]),
                "disjoint" => (all[..(all.Length / 2)], all[(all.Length / 2)..]),
                _ => ([.. all.Where(_ => random.Next(2) == 0)], all),
            };
        }
        if (shape != "skewed")
            yield break;

        int[] many = [.. Enumerable.Range(0, 1_000_000).Select(i => (i * 4000) + int.MinValue + random.Next(2000))];
        for (int pair = 0; pair < 256; pair++)
            yield return ([.. random.GetItems(many, 10).Select((item, i) => item + (i % 2))], many);
    }

    private static Entrant[] Everyone<T>(string operation, Func<(T[], T[])[]> inputs)
    {
        var mutate = Pick<Action<HashSet<T>, HashSet<T>>>(operation, (a, b) => a.UnionWith(b), (a, b) => a.IntersectWith(b), (a, b) => a.ExceptWith(b));
        return
        [
            .. Immutables(operation, inputs),
            new("HashSet", Role.Reference, Time(inputs, items => items.ToHashSet(), (a, b) =>
            {
                var copy = new HashSet<T>(a);
                mutate(copy, b);
                return copy;
            })),
            new("Copy floor", Role.Reference, () => Inputs.Rotate(inputs().Select(pair => Ours<T>(operation)([.. pair.Item1], [.. pair.Item2])), result =>
            {
                T[] copy = GC.AllocateUninitializedArray<T>(result.Count);
                result.AsSpan().CopyTo(copy);
                return copy;
            })),
        ];
    }

    private static Entrant[] Immutables<T>(string operation, Func<(T[], T[])[]> inputs) =>
    [
        Entrant.Ours(Time(inputs, items => items.ToListSet(), Ours<T>(operation))),
        new("ImmutableSortedSet", Role.Peer, Time(inputs, items => items.ToImmutableSortedSet(Inputs.Order<T>()), Framework<T>(operation))),
        new("ImmutableHashSet", Role.Peer, Time(inputs, items => items.ToImmutableHashSet(), Framework<T>(operation))),
        new("F# Set", Role.Peer, Time(inputs, SetModule.OfArray, Pick<Func<FSharpSet<T>, FSharpSet<T>, object>>(operation, SetModule.Union, SetModule.Intersect, SetModule.Difference))),
    ];

    private static Func<ListSet<T>, ListSet<T>, ListSet<T>> Ours<T>(string operation) =>
        Pick<Func<ListSet<T>, ListSet<T>, ListSet<T>>>(operation, (a, b) => a.Union(b), (a, b) => a.Intersect(b), (a, b) => a.Subtract(b));

    private static Func<IImmutableSet<T>, IImmutableSet<T>, object> Framework<T>(string operation) =>
        Pick<Func<IImmutableSet<T>, IImmutableSet<T>, object>>(operation, (a, b) => a.Union(b), (a, b) => a.Intersect(b), (a, b) => a.Except(b));

    private static TChoice Pick<TChoice>(string operation, params TChoice[] choices) => choices[Array.IndexOf(Operations, operation)];

    private static Func<Func<object?>> Time<T, TSet>(Func<(T[] Left, T[] Right)[]> inputs, Func<T[], TSet> create, Func<TSet, TSet, object> merge) => () =>
    {
        // The skewed pairs share their large side, which is built once.
        (T[] Left, T[] Right)[] pairs = inputs();
        Dictionary<T[], TSet> sets = pairs.SelectMany(pair => new[] { pair.Left, pair.Right }).Distinct().ToDictionary(items => items, create);
        return Inputs.Rotate(pairs.Select(pair => (Left: sets[pair.Left], Right: sets[pair.Right])), pair => merge(pair.Left, pair.Right));
    };
}
