using System.Collections.Immutable;

namespace ListSets.Benchmarks;

/// <summary>Counts the satisfiable formulas among some random ones, by unit propagation and splitting.</summary>
internal static class Dpll
{
    public static Literal[][][] Formulas()
    {
        var random = new Random(1);
        string[] names = [.. Enumerable.Range(0, 24).Select(i => $"x{i}")];
        return [.. Enumerable.Range(0, 4 * 102).Select(_ => Clause()).Chunk(102)];

        Literal[] Clause() =>
            [.. names.OrderBy(_ => random.Next()).Take(3).Select(name => new Literal(name, random.Next(2) == 0))];
    }

    public static int OnListSets(Literal[][][] formulas) =>
        formulas.Count(formula => Solve(formula.Select(clause => clause.ToListSet()).ToListSet()));

    public static int OnTrees(Literal[][][] formulas) => formulas.Count(formula => Solve(
        formula.Select(clause => clause.ToImmutableSortedSet(Literal.ByHand)).ToImmutableSortedSet(Clauses)));

    public static int OnHashSets(Literal[][][] formulas) => formulas.Count(formula => Solve(
        formula.Select(clause => clause.ToImmutableHashSet()).ToImmutableHashSet(HashedClauses)));

    private static HashSetEquality<Literal> HashedClauses { get; } = new();

    private static SortedSetOrder<Literal> Clauses { get; } = new();

    private static Literal Negate(Literal literal) => literal with { IsNegated = !literal.IsNegated };

    private static bool Solve(ListSet<ListSet<Literal>> clauses)
    {
        if (clauses.IsEmpty || clauses.Min.IsEmpty)
            return clauses.IsEmpty;
        if (clauses.FirstOrDefault(clause => clause.Count == 1) is ListSet<Literal> unit)
            return Solve(Assume(clauses, unit.Min));

        Literal choice = clauses.Min.Min;
        return Solve(Assume(clauses, choice)) || Solve(Assume(clauses, Negate(choice)));
    }

    private static ListSet<ListSet<Literal>> Assume(ListSet<ListSet<Literal>> clauses, Literal literal)
    {
        Literal opposite = Negate(literal);
        return clauses.Filter(clause => !clause.Contains(literal)).Image(clause => clause.Remove(opposite));
    }

    private static bool Solve(ImmutableSortedSet<ImmutableSortedSet<Literal>> clauses)
    {
        if (clauses.IsEmpty || clauses.Min!.IsEmpty)
            return clauses.IsEmpty;
        if (clauses.FirstOrDefault(clause => clause.Count == 1) is ImmutableSortedSet<Literal> unit)
            return Solve(Assume(clauses, unit.Min!));

        Literal choice = clauses.Min.Min!;
        return Solve(Assume(clauses, choice)) || Solve(Assume(clauses, Negate(choice)));
    }

    private static ImmutableSortedSet<ImmutableSortedSet<Literal>> Assume(
        ImmutableSortedSet<ImmutableSortedSet<Literal>> clauses, Literal literal)
    {
        Literal opposite = Negate(literal);
        return clauses.Where(clause => !clause.Contains(literal))
            .Select(clause => clause.Remove(opposite))
            .ToImmutableSortedSet(Clauses);
    }

    // It splits on the least literal too, since an arbitrary one would make the search a different size.
    private static bool Solve(ImmutableHashSet<ImmutableHashSet<Literal>> clauses)
    {
        if (clauses.IsEmpty || clauses.Contains([]))
            return clauses.IsEmpty;
        if (clauses.FirstOrDefault(clause => clause.Count == 1) is ImmutableHashSet<Literal> unit)
            return Solve(Assume(clauses, unit.First()));

        Literal choice = clauses.SelectMany(clause => clause).Min(Literal.ByHand)!;
        return Solve(Assume(clauses, choice)) || Solve(Assume(clauses, Negate(choice)));
    }

    private static ImmutableHashSet<ImmutableHashSet<Literal>> Assume(
        ImmutableHashSet<ImmutableHashSet<Literal>> clauses, Literal literal)
    {
        Literal opposite = Negate(literal);
        return clauses.Where(clause => !clause.Contains(literal))
            .Select(clause => clause.Remove(opposite))
            .ToImmutableHashSet(HashedClauses);
    }
}
