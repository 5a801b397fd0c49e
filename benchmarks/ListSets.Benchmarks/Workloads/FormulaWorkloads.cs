using System.Collections.Immutable;
using static ListSets.Benchmarks.Inputs;

namespace ListSets.Benchmarks;

/// <summary>Sets of formula trees, at three sizes. Equal trees are separate copies.</summary>
internal static class FormulaWorkloads
{
    private const string Table = "Formula trees, by size of set";
    private const string ByHand = "ours, with a hand-written comparer";

    public static IEnumerable<Workload> All() => Rows(8).Concat(Rows(100)).Concat(Rows(2000));

    private static Workload[] Rows(int n)
    {
        return
        [
            Row(
                "setify",
                Setify(items => items.ToListSet()),
                Entrant.Hashed(Setify(items => items.ToImmutableHashSet()))),
            Row("union", Union(null), Entrant.Hashed(Operation<Term>.Union.OnHashed(Pairs, null))),
            Workload.AtSize(Table, "1,000 Contains", n, LookupWorkloads.Entrants(n, Term.Draw, null, null)),
            Row(
                "setify, against a comparer",
                Setify(items => items.ToListSet()),
                Entrant.Peer(ByHand, Setify(items => items.ToListSet(Term.ByHand)))),
            Row("union, against a comparer", Union(null), Entrant.Peer(ByHand, Union(Term.ByHand))),
            Row(
                "union, through an interface",
                Trial.OnPairs(Pairs, items => items.ToListSet<IFormula>(), (a, b) => a | b),
                Entrant.Peer(ByHand, Union(Term.ByHand))).AsDetail(),
        ];

        Workload Row(string job, Trial ours, Entrant peer) => Workload.AtSize(Table, job, n, Entrant.Ours(ours), peer);

        (Term[] Left, Term[] Right)[] Pairs() => Overlapping(n, Term.Draw, pairs: 20_000 / n);

        Trial Setify(Func<Term[], object> create) => Trial.Rotating(Pairs, pair => create(pair.Left));

        Trial Union(IComparer<Term>? order) => Trial.OnPairs(Pairs, items => items.ToListSet(order), (a, b) => a | b);
    }
}
