namespace ListSets.Tests;

public sealed record Nested<T>(int Value) : Term;

/// <summary>The table of a hierarchy's cases, against the rule that it remembers.</summary>
public class CaseTableTests
{
    [Fact]
    public void CasesThatTurnUpLateAndInAnyNumberOrderByName()
    {
        Type[] arguments = [.. typeof(object).Assembly.GetExportedTypes().Where(type => type.IsEnum).Take(40)];
        ListSet<Term> terms = [new Var("p"), new Not(null)];
        foreach (Type argument in arguments)
        {
            Type type = typeof(Nested<>).MakeGenericType(argument);
            terms |= [(Term)Activator.CreateInstance(type, 2), (Term)Activator.CreateInstance(type, 1)];
        }

        Assert.Equal(82, terms.Count);
        Assert.Equal(terms.OrderBy(term => term.GetType().FullName, StringComparer.Ordinal), terms.ToArray());
        Assert.Equal(terms.ToArray(), terms.Reverse().ToListSet().ToArray());
    }

    [Fact]
    public void TheTableFindsEachCaseOnceWithItsRank()
    {
        Type[] arguments = [.. typeof(object).Assembly.GetExportedTypes().Where(type => type.IsEnum).Take(100)];
        Type[] cases = [.. arguments.Select(argument => typeof(Nested<>).MakeGenericType(argument))];
        CaseTable table = cases.Concat(cases).Aggregate(CaseTable.Empty, (t, c) => t.With(RunTimeOrder.Of(c)));

        IEnumerable<int> ranks = cases.OrderBy(type => type.FullName, StringComparer.Ordinal)
            .Select(type => table.Find(Activator.CreateInstance(type, 1)).Rank);
        Assert.Equal(Enumerable.Range(0, cases.Length), ranks);
        Assert.Null(table.Find(new Var("p")).Order);
    }

    [Fact]
    public void APartThatTwoFormulasShareIsNotRead()
    {
        Term deep = Enumerable.Range(0, 100_000).Aggregate((Term)new Var("p"), (inner, _) => new Not(inner));
        Term x = new And(deep, new Var("a")), y = new And(deep, new Var("b"));
        Assert.Null(Probe.OnSmallStack(() => Assert.True(ListSet<Term>.DefaultComparer.Compare(x, y) < 0)));
    }

    [Property(MaxTest = 200)]
    public void FormulasOrderAsAHandWrittenComparerDoes(int seed)
    {
        var random = new Random(seed);
        Term x = Draw(3), y = Draw(3);
        Assert.Equal(Math.Sign(ByHand(x, y)), Math.Sign(ListSet<Term>.DefaultComparer.Compare(x, y)));

        Term Draw(int levels) => random.Next(levels == 0 ? 1 : 3) switch
        {
            0 => new Var($"{random.Next(2)}"),
            1 => new Not(Draw(levels - 1)),
            _ => new And(Draw(levels - 1), Draw(levels - 1)),
        };

        static int ByHand(Term x, Term y) => (x, y) switch
        {
            (Var a, Var b) => string.CompareOrdinal(a.Name, b.Name),
            (Not a, Not b) => ByHand(a.Inner, b.Inner),
            (And a, And b) => ByHand(a.Left, b.Left) is not 0 and int sign ? sign : ByHand(a.Right, b.Right),
            _ => string.CompareOrdinal(x.GetType().Name, y.GetType().Name),
        };
    }
}
