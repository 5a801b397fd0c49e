using System.Diagnostics.CodeAnalysis;

namespace ListSets.Benchmarks;

// The same two fields in each kind of type that users write.

/// <summary>
/// The workloads make their sets in generic methods. A program also names them, which is what gets them generated code.
/// </summary>
internal sealed record NamedSets(
    ListSet<Plain> Records, ListSet<PlainStruct> Structs, ListSet<Literal> Literals, ListSet<Position> Positions);

internal interface ICopyable<out T>
{
    T Copy();
}

internal sealed record Plain(int X, int Y) : ICopyable<Plain>
{
    public static Plain Draw(Random random) => new(random.Next(1000), random.Next());

    public Plain Copy() => this with { };
}

internal sealed record Ordered(int X, int Y) : IComparable<Ordered>, ICopyable<Ordered>
{
    public static Ordered Draw(Random random) => new(random.Next(1000), random.Next());

    public int CompareTo(Ordered? other)
    {
        if (other is null)
            return 1;
        return X != other.X ? X.CompareTo(other.X) : Y.CompareTo(other.Y);
    }

    public Ordered Copy() => this with { };
}

internal readonly record struct PlainStruct(int X, int Y)
{
    public static PlainStruct Draw(Random random) => new(random.Next(1000), random.Next());
}

internal readonly record struct OrderedStruct(int X, int Y) : IComparable<OrderedStruct>
{
    public static OrderedStruct Draw(Random random) => new(random.Next(1000), random.Next());

    public int CompareTo(OrderedStruct other) => X != other.X ? X.CompareTo(other.X) : Y.CompareTo(other.Y);
}

/// <summary>A record as people write it: not sealed, and with a string in it.</summary>
[SuppressMessage("Performance", "CA1852", Justification = "An open record is what is measured.")]
internal record Literal(string Name, bool IsNegated) : ICopyable<Literal>
{
    /// <summary>The order that a user of a sorted peer would write.</summary>
    public static IComparer<Literal> ByHand { get; } = new HandWrittenOrder();

    public static Literal Draw(Random random) => new(Inputs.Text(random), random.Next(2) == 0);

    public Literal Copy() => this with { Name = new(Name) };

    private sealed class HandWrittenOrder : IComparer<Literal>
    {
        public int Compare(Literal? x, Literal? y) => string.CompareOrdinal(x!.Name, y!.Name) is not 0 and int sign
            ? sign
            : x.IsNegated.CompareTo(y.IsNegated);
    }
}
