using System.Collections.Immutable;

namespace ListSets.Benchmarks;

/// <summary>Closes a set of formulas under subformulas and single negation, and counts them.</summary>
internal static class Closure
{
    public static Term[] Axioms() => Inputs.Distinct(100, random => Term.Draw(random, levels: 6));

    public static int OnListSets(Term[] axioms) => Close(axioms, terms => terms.ToListSet());

    public static int OnTrees(Term[] axioms) => Close(axioms, terms => terms.ToImmutableSortedSet(Term.ByHand));

    public static int OnHashSets(Term[] axioms) => Close(axioms, terms => terms.ToImmutableHashSet());

    private static int Close(Term[] axioms, Func<IEnumerable<Term>, IImmutableSet<Term>> create)
    {
        IImmutableSet<Term> known = create(axioms);
        for (IImmutableSet<Term> latest = known; latest.Count > 0;)
        {
            latest = create(latest.SelectMany(Consequences)).Except(known);
            known = known.Union(latest);
        }
        return known.Count;
    }

    private static Term[] Consequences(Term term) => term switch
    {
        Not not => [not.Inner],
        And and => [and.Left, and.Right, new Not(and)],
        _ => [new Not(term)],
    };
}
