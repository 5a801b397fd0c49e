namespace ListSets.Tests;

// Declared as users declare them, so that the generator writes code for them.
public abstract record Term;

public sealed record Var(string Name) : Term;

public record Not(Term Inner) : Term;

public sealed record And(Term Left, Term Right) : Term;
