namespace ListSets.Benchmarks;

/// <summary>A formula, as a theorem prover declares it.</summary>
internal abstract record Term : IFormula, ICopyable<Term>
{
    /// <summary>The order that a user of a sorted peer would write.</summary>
    public static IComparer<Term> ByHand { get; } = new HandWrittenOrder();

    /// <summary>A random tree of up to four levels below its root.</summary>
    public static Term Draw(Random random) => Draw(random, levels: 4);

    public static Term Draw(Random random, int levels) => (levels == 0 ? 0 : random.Next(5)) switch
    {
        0 => new Var($"p{random.Next(10)}"),
        1 or 2 => new Not(Draw(random, levels - 1)),
        _ => new And(Draw(random, levels - 1), Draw(random, levels - 1)),
    };

    public Term Copy() => this switch
    {
        Not not => new Not(not.Inner.Copy()),
        And and => new And(and.Left.Copy(), and.Right.Copy()),
        _ => new Var(new(((Var)this).Name)),
    };

    private sealed class HandWrittenOrder : IComparer<Term>
    {
        public int Compare(Term? x, Term? y) => (x, y) switch
        {
            (Var a, Var b) => string.CompareOrdinal(a.Name, b.Name),
            (Not a, Not b) => Compare(a.Inner, b.Inner),
            (And a, And b) => Compare(a.Left, b.Left) is not 0 and int sign ? sign : Compare(a.Right, b.Right),
            _ => Rank(x) - Rank(y),
        };

        private static int Rank(Term? term) => term switch { And => 0, Not => 1, _ => 2 };
    }
}

internal interface IFormula;

internal sealed record Var(string Name) : Term;

internal sealed record Not(Term Inner) : Term;

internal sealed record And(Term Left, Term Right) : Term;
