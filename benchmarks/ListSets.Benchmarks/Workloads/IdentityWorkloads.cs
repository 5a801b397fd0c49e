using System.Collections.Immutable;
using static ListSets.Benchmarks.Inputs;

namespace ListSets.Benchmarks;

/// <summary>Plain objects, which only OrderByHash can order.</summary>
internal static class IdentityWorkloads
{
    private const string Table = "Plain objects under OrderByHash, by size of set";

    public static IEnumerable<Workload> All() => Rows(8).Concat(Rows(100)).Concat(Rows(2000));

    private static object Draw(Random random) => new();

    private static Workload[] Rows(int n)
    {
        IComparer<object> byHash = ListSet.OrderByHash<object>();
        return
        [
            Workload.AtSize(
                Table,
                "setify objects",
                n,
                Entrant.Ours(Trial.Rotating(Pairs, pair => pair.Left.ToListSet(byHash))),
                Entrant.Hashed(Trial.Rotating(Pairs, pair => pair.Left.ToImmutableHashSet()))),
            Workload.AtSize(
                Table,
                "union of objects",
                n,
                Entrant.Ours(Trial.OnPairs(Pairs, items => items.ToListSet(byHash), (a, b) => a | b)),
                Entrant.Hashed(Operation<object>.Union.OnHashed(Pairs, null))),
            Workload.AtSize(Table, "1,000 Contains of objects", n, LookupWorkloads.Entrants(n, Draw, byHash, null)),
        ];

        (object[] Left, object[] Right)[] Pairs() => Overlapping(n, Draw, pairs: 20_000 / n);
    }
}
