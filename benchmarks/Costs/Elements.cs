namespace Costs;

public sealed record Flat(string Name, int Id);

public record OpenFlat(string Name, int Id);

public readonly record struct FlatStruct(int X, string Name);

/// <summary>A record whose values differ in where their nulls are, and where their zeros.</summary>
public sealed record Sparse(int? A, int? B, int? C, string Name, int Rest)
{
    public static Sparse Numbered(int id) =>
        new(Digit(id), Digit(id / 3), Digit(id / 9), id / 27 % 2 == 0 ? null : "", id / 54);

    private static int? Digit(int id) => id % 3 == 2 ? null : id % 3;
}

public sealed record Line(int Number)
{
    public int Amount { get; set; }
}

public sealed record Call(string Name, IReadOnlyList<int> Arguments);

public abstract record Term;

public sealed record Var(int Number) : Term;

public sealed record And(Term Left, Term Right) : Term;

/// <summary>A class with an order of its own.</summary>
public sealed class Route(int[] stops) : IComparable<Route>
{
    private readonly int[] _stops = stops;

    public int CompareTo(Route other)
    {
        for (int i = 0; i < _stops.Length && i < other._stops.Length; i++)
        {
            if (_stops[i] != other._stops[i])
                return _stops[i].CompareTo(other._stops[i]);
        }
        return _stops.Length - other._stops.Length;
    }
}

/// <summary>A class with equality, and no order.</summary>
public sealed class Entity(int id)
{
    public int Id => id;

    public override bool Equals(object obj) => obj is Entity other && other.Id == id;

    public override int GetHashCode() => id;
}

/// <summary>A cell of a grid that is 100 high, under a hash on which about three cells collide.</summary>
public sealed class Square(int id)
{
    public int Id => id;

    public override bool Equals(object obj) => obj is Square other && other.Id == id;

    public override int GetHashCode() => (31 * (id / 100)) + (id % 100);
}

/// <summary>An entity that gets its id later.</summary>
public sealed class Draft
{
    public int Id { get; set; }
}

public sealed record PartFirst<TPart>(TPart Part, int Id);

public sealed record PartLast<TPart>(int Id, TPart Part);
