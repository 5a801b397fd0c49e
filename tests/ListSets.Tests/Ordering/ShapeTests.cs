using System.Reflection;

namespace ListSets.Tests;

public record Basket(int Id, HashSet<int> Items);

/// <summary>Corners of the default order that only one route, or one kind of type, reaches.</summary>
public class ShapeTests
{
    [Fact]
    public void NullRecordsAndTuplesComeFirstAndHash()
    {
        Laws.Ascending([null], [new Box<int>(int.MinValue)]);
        Laws.Ascending([null], [Tuple.Create("")]);
        Assert.Equal(0, ((IEqualityComparer<string>)ListSet.OrderBy((string text) => text.Length)).GetHashCode(null));
    }

    [Fact]
    public void TheNearestCompareToIsChosenWhateverTheOrderOfDeclaration()
    {
        Laws.Ascending([new Both(1, 2)], [new Both(2, 1)]);
        Laws.Ascending([Tuple.Create(new Both(1, 2))], [Tuple.Create(new Both(2, 1))]);
        Laws.Ascending([("", new Exact(1))], [("", new Exact(2))]);
        Laws.Ascending([new Backwards(2), new Backwards(2)], [new Backwards(1)]);
    }

    [Fact]
    public void DotNetsComparerIsTheDefaultWhereverTheTwoAgree()
    {
        Assert.Same(Comparer<Tuple<int, int?>>.Default, ListSet<Tuple<int, int?>>.DefaultComparer);
        Assert.Same(Comparer<Tuple<(int, int)>>.Default, ListSet<Tuple<(int, int)>>.DefaultComparer);

        // The netstandard2.0 build cannot tell that a struct holds no reference, so it guards the stack all the same.
        Assert.Equal(!Probe.IsNetStandard, ListSet<(Exact, int)>.DefaultComparer == Comparer<(Exact, int)>.Default);
        Assert.NotSame(Comparer<Tuple<Exact?>>.Default, ListSet<Tuple<Exact?>>.DefaultComparer);
    }

    [Fact]
    public void TheBoxedHashCoversEveryField()
    {
        Check(i => (i, "a", 1.5f));
        Check(i => KeyValuePair.Create(0, i));

        static void Check<T>(Func<int, T> make) => Assert.Equal(
            50, Probe.Range(50).DistinctBy(i => Fields<T>().HashParts(HashState.Whole, make(i))).Count());

        static FieldsShape Fields<T>() => (FieldsShape)DefaultOrder<T>.Shape;
    }

    [Fact]
    public void AValueWithNoOrderIsFoundThoughNoComparisonNeedsIt()
    {
        Refused<Open>("Open.Payload", new(1, 0), new(2, new HashSet<int>()));
        Refused<Root>("Leaf.Payload", new Leaf(1, 0), new Leaf(2, new HashSet<int>()));
        Refused<Box<Unsealed>>("Unsealed.Items", new Box<Unsealed>(null));
        Refused<Unsealed>("Unsealed.Items", new Unsealed(null));
        Refused<object>("Box<Uri>.Value", (1, new Box<Uri>(null)));
        Refused<Bag>("hand-written. Pass a comparer", new Bag());

        ListSet<Open>.Builder builder = Probe.Range(300).Image(i => new Open(i, 0)).ToBuilder();
        Assert.Throws<InvalidOperationException>(() => builder.Add(new(-1, new HashSet<int>())));

        static void Refused<T>(string phrase, params T[] values) =>
            Probe.Refuses<InvalidOperationException>(null, phrase, () => values.ToListSet());
    }

    [Fact]
    public void OnlyRecordsThatLeaveAFieldOpenAreTriedOneByOne()
    {
        Assert.Null(ShapeSearch.Find(Shape.Of(typeof((int, object))), Sought.VariesByValue));
        Assert.Null(ShapeSearch.Find(Shape.Of(typeof(Box<Counter>)), Sought.VariesByValue));
        Assert.Null(ShapeSearch.Find(Shape.Of(typeof(Counter)), Sought.VariesByValue));
        Assert.Equal(2, ListSet.Create<(int, object)>((1, new HashSet<int>()), (2, new HashSet<int>())).Count);
    }

    [Fact]
    public void ASubclassMayOrderARecordWhoseFieldsHaveNoOrder() =>
        Laws.Ascending<Unsealed>([new Counted([])], [new Counted([7])]);

    [Fact]
    public void AClosureIsNotAnAnonymousType()
    {
        int captured = 0;
        Func<int> read = () => captured;
        Assert.Throws<InvalidOperationException>(() => ListSet.Create(read.Target));
    }

    [Fact]
    public void GeneratedCodeDoesNotLetAFieldWithNoOrderPass()
    {
        Assert.NotNull(Probe.IsNetStandard ? "" : GeneratedCode.For(typeof(Basket)));
#pragma warning disable LSET002
        Probe.Refuses<InvalidOperationException>(null, "Basket.Items", () => ListSet.Create(new Basket(1, null)));
#pragma warning restore LSET002
    }

    [Fact]
    public void ASubclassOfATupleIsOrderedAsTheTuple() =>
        Laws.Ascending([Tuple.Create("a"), new Named("a")], [new Named("b")]);

    [Fact]
    public void ADefaultArrayIsAsNullBehindObject() => Laws.Ascending<Box<object>>(
        [new(null), new(default(ImmutableArray<int>))], [new(1)], [new(Array.Empty<int>())]);

    [Fact]
    public void FieldsKeepTheirOrderThoughReflectionAskedForALaterOneFirst()
    {
        const BindingFlags Private = BindingFlags.Instance | BindingFlags.NonPublic;
        Assert.NotNull(typeof(Asked).GetField("<Third>k__BackingField", Private));
        Assert.NotNull(typeof(Asked).GetField("<Second>k__BackingField", Private));
        Laws.Ascending<Asked>([new(0, 0, 1)], [new(0, 1, 0)], [new(1, 0, 0)]);
    }

    [Fact]
    public void AnAttributeThatCannotBeReadIsAbsent() => Assert.False(Attributes.IsGenerated(new Undeployed()));

    private sealed class Undeployed() : TypeDelegator(typeof(object))
    {
        public override bool IsDefined(Type attributeType, bool inherit) => throw new FileNotFoundException();
    }

    private sealed class Named(string name) : Tuple<string>(name);

    private sealed record Asked(int First, int Second, int Third);

    private sealed record Box<T>(T Value);

    private record Open(int Id, object Payload);

    private sealed record Opener() : Open(0, 0);

    private record Counter(int Value);

    private sealed record Ticker() : Counter(0);

    private abstract record Root;

    private sealed record Leaf(int Id, object Payload) : Root;

    private record Unsealed(HashSet<int> Items);

    private sealed record Counted(HashSet<int> Items) : Unsealed(Items), IComparable
    {
        public int CompareTo(object obj) => Items.Count.CompareTo(((Unsealed)obj).Items.Count);
    }

    private sealed record Bag
    {
        public bool Equals(Bag other) => true;

        public override int GetHashCode() => 0;
    }

    private record General(int Second);

    private sealed record Both(int First, int Second) : General(Second), IComparable<Both>, IComparable<General>
    {
        public int CompareTo(Both other) => First.CompareTo(other.First);

        public int CompareTo(General other) => Second.CompareTo(other.Second);
    }

    // Variance does not reach a struct, so the non-generic interface decides.
    private readonly record struct Backwards(int Value) : IComparable<object>, IComparable
    {
        int IComparable<object>.CompareTo(object other) => 0;

        int IComparable.CompareTo(object obj) => ((Backwards)obj).Value.CompareTo(Value);
    }

    private readonly record struct Exact(int Value) : IComparable<Exact>
    {
        public int CompareTo(Exact other) => Value.CompareTo(other.Value);
    }
}
