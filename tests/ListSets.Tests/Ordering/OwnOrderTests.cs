namespace ListSets.Tests;

public sealed record ById(int Id, string Name) : IComparable<ById>
{
    public int CompareTo(ById other) => Id.CompareTo(other.Id);
}

public readonly record struct StructById(int Id, string Name) : IComparable<StructById>
{
    public int CompareTo(StructById other) => Id.CompareTo(other.Id);
}

[OrderMatchesEquals]
public record MarkedById(int Id, string Name) : IComparable<MarkedById>
{
    public int CompareTo(MarkedById other) => Id.CompareTo(other.Id);

    public virtual bool Equals(MarkedById other) => Id == other?.Id;

    public override int GetHashCode() => Id;
}

public record OpenById(int Id, string Name) : IComparable<OpenById>
{
    public int CompareTo(OpenById other) => Id.CompareTo(other.Id);
}

public sealed record HeirById(int Id, string Name) : OpenById(Id, Name);

public sealed record Holder<T>(T Value);

public sealed record MaybeItems(ImmutableArray<int>? Items);

public sealed partial record Node(int Value, Node Next);

/// <summary>Records that the generator sees, with an order of their own or a field that is easily misread.</summary>
public class OwnOrderTests
{
    [Fact]
    public void EqualSetsOfRecordsWithTheirOwnOrderHashAlike()
    {
        Check<ById>(new(1, "a"), new(1, "b"), new(2, "a"));
        Check<StructById>(new(1, "a"), new(1, "b"), new(2, "a"));
        Check<MarkedById>(new(1, "a"), new(1, "b"), new(2, "a"));
        Check<OpenById>(new(1, "a"), new HeirById(1, "b"), new(2, "a"));
        Check<HeirById>(new(1, "a"), new(1, "b"), new(2, "a"));
        _ = ListSet<(Holder<ById>, Holder<StructById>, Holder<MarkedById>, Holder<OpenById>, ById[])>.Empty;

        static void Check<T>(T low, T sameAsLow, T high)
        {
            Wrapped(value => value);
            Wrapped(value => ("", value));
            Wrapped(value => new[] { value });
            Wrapped(value => new Holder<T>(value));

            void Wrapped<TWrapped>(Func<T, TWrapped> wrap) =>
                Laws.Ascending<TWrapped>([wrap(low), wrap(sameAsLow)], [wrap(high)]);
        }
    }

    [Fact]
    public void NullAndADefaultArrayAreTwoKindsOfNothing() =>
        Laws.Ascending<MaybeItems>([new(null)], [new(default(ImmutableArray<int>))], [new([])]);

    [Fact]
    public void ASharedTailIsNotReadOnTheBoxedRouteEither()
    {
        Node tail = Enumerable.Range(0, 200_000).Aggregate((Node)null, (next, value) => new(value, next));
        Assert.Equal(0, ((FieldsShape)Shape.Of(typeof(Node))).CompareParts(new Node(1, tail), new Node(1, tail), 0));
    }
}
