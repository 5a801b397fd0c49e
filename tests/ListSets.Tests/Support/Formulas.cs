namespace ListSets.Tests;

// Declared as users declare them, so that the generator writes code for them.
public abstract record Term;

public sealed record Var(string Name) : Term;

public record Not(Term Inner) : Term;

public sealed record And(Term Left, Term Right) : Term;

internal static class Formulas
{
    /// <summary>A different formula for each number.</summary>
    public static Term Numbered(int number) => number switch
    {
        0 => new Var("p"),
        _ when number % 2 == 0 => new Not(Numbered((number / 2) - 1)),
        _ => new And(new Var("q"), Numbered(number / 2)),
    };
}
