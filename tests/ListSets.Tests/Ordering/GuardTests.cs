namespace ListSets.Tests;

public sealed record Sharing<TPart>(TPart Part, int Id);

public record OpenColumn(CountedKey Key);

public record struct Dag(int Value, Dag[] Kids);

public sealed record Folder(string Name, Folder Parent, List<Folder> Children);

public sealed record Applied(string Name, IReadOnlyList<int> Arguments);

public record Ticket(int Number);

public record ReturnTicket(int Number, int Day) : Ticket(Number);

/// <summary>Its order calls the library's on itself for ever, each time from a depth of 0.</summary>
public sealed class Relay : IComparable<Relay>
{
    public int CompareTo(Relay other) =>
        Math.Sign(ListSet<Sharing<Relay>>.DefaultComparer.Compare(new(this, 0), new(other, 0)));
}

public sealed class CountedKey(int id) : IComparable<CountedKey>
{
    [field: ThreadStatic]
    public static int Calls { get; set; }

    private int Id => id;

    public int CompareTo(CountedKey other)
    {
        Calls++;
        return id.CompareTo(other.Id);
    }
}

/// <summary>Each guard of the order, for each kind of part.</summary>
public class GuardTests
{
    private static readonly Dictionary<string, Func<object, object>> Wrappers = new()
    {
        ["pair, on the left"] = inner => (inner, 0),
        ["pair, on the right"] = inner => (0, inner),
        ["Tuple"] = Tuple.Create,
        ["key and value"] = inner => KeyValuePair.Create(inner, 0),
        ["record"] = inner => new Sharing<object>(inner, 0),
        ["array"] = inner => new[] { inner },
        ["immutable array"] = inner => ImmutableArray.Create(inner),
        ["set"] = inner => ListSet.Create<object>([inner]),
    };

    public static TheoryData<string> Kinds => [.. Wrappers.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void ADeepValueIsRefusedAHashAndIsStillSearchedFor(string kind)
    {
        object deep = Enumerable.Range(0, 100_000).Aggregate((object)0, (inner, _) => Wrappers[kind](inner));
        ListSet<object> numbers = Probe.Range(16).Image(i => (object)i), holder = [deep];

        Assert.IsType<InsufficientExecutionStackException>(Probe.OnSmallStack(() => holder.GetHashCode()));
        Assert.Null(Probe.OnSmallStack(() => Assert.Equal(0, Enumerable.Repeat(deep, 200).Count(numbers.Contains))));
        Assert.True(numbers.HasIndex);
    }

    [Fact]
    public void APartThatTwoValuesShareIsNotReadWhateverItsKind()
    {
        var key = new CountedKey(1);
        Sharing<CountedKey>[] columns = [new(key, 0), new(key, 1)];
        (CountedKey, int)[] pairs = [(key, 0)];
        Unread(key);
        Unread(columns);
        Unread(columns.ToImmutableArray());
        Unread(columns.ToList());
        Unread(columns.ToImmutableList());
        Unread(new OpenColumn[] { new(key) });
        Unread(Tuple.Create(key));
        Unread((key, 0));
        Unread<(CountedKey, int)?>((key, 0));
        Unread<object>(key);
        Unread<object>(pairs);
        Unread<IReadOnlyList<(CountedKey, int)>>(pairs.ToImmutableArray());

        static void Unread<TPart>(TPart part)
        {
            CountedKey.Calls = 0;
            Assert.Equal(101, Probe.Range(100).Image(i => new Sharing<TPart>(part, -i)).Add(new(part, 1)).Count);
            Assert.Equal(101, Probe.Range(100).Image(i => (part, -i)).Add((part, 1)).Count);
            Assert.True(CountedKey.Calls == 0, typeof(TPart).ToString());
        }
    }

    [Fact]
    public void ASharedArrayIsNotWalkedEvenToLearnThatAnElementHasAnOrder()
    {
        Dag dag = Enumerable.Range(0, 40).Aggregate(default(Dag), (inner, level) => new(level, [inner, inner]));
        Assert.Equal(2, ListSet.Create(dag).Add(dag with { Value = -1 }).Add(dag).Count);

        ImmutableArray<object> lists = Enumerable.Range(0, 40)
            .Aggregate(ImmutableArray<object>.Empty, (inner, _) => [inner, inner]);
        Assert.Equal(2, ListSet.Create<object>((lists, 1)).Add((lists, 2)).Add((lists, 1)).Count);
    }

    [Fact]
    public void AnElementThatIsASequenceShowsItsItemsOrderAtOnce()
    {
        object unordered = new HashSet<int>();
        Assert.Throws<InvalidOperationException>(() => ListSet.Create<object[]>([[unordered]]));
        Assert.Throws<InvalidOperationException>(() => ListSet.Create<ImmutableArray<object>>([[unordered]]));
        Assert.Throws<InvalidOperationException>(() => ListSet.Create<object>([ImmutableArray.Create(unordered)]));
        Assert.Throws<InvalidOperationException>(() => ListSet.Create(unordered, unordered));
    }

    [Fact]
    public void AnObjectWithNoOrderStillEqualsItself()
    {
        object unordered = new HashSet<int>();
        Assert.Equal(0, ListSet<object>.DefaultComparer.Compare(unordered, unordered));
    }

    [Fact]
    public void ACompareToThatCallsBackCannotOverflowTheStack()
    {
        Relay x = new(), y = new();
        Assert.IsType<InsufficientExecutionStackException>(Probe.OnSmallStack(() => x.CompareTo(y)));
    }

    [Fact]
    public void AnUnsealedRecordIsOrderedAndHashedAlikeOnFirstUseAndLater()
    {
        Ticket[] ascending = [new ReturnTicket(3, 1), new ReturnTicket(3, 2), new(1), new(2)];
        int firstHash = ListSet.Create(new Ticket(1)).GetHashCode();
        for (int round = 0; round < 2; round++)
            Assert.Equal(ascending, Enumerable.Reverse(ascending).ToListSet().ToArray());

        Assert.Equal(firstHash, ListSet.Create(new Ticket(1)).GetHashCode());
        Assert.Equal(4, ascending.Select(ticket => ListSet.Create(ticket).GetHashCode()).Distinct().Count());
    }

    [Fact]
    public void ACycleIsToldAsOneWithWhatToUse()
    {
        var root = new Folder("root", null, []);
        root.Children.Add(new("child", root, []));
        ListSet<Folder> folders = [root];

        Exception thrown = Probe.OnSmallStack(() => folders.GetHashCode());
        Assert.IsType<InsufficientExecutionStackException>(thrown);
        Assert.Matches("refers to itself.*OrderBy .*OrderByHash", thrown.Message);
    }

    [Fact]
    public void DifferentEnumsOrderAsTheyDoBehindObject()
    {
        Laws.Ascending<Enum>([null], [DateTimeKind.Utc], [DateTimeKind.Local], [DayOfWeek.Monday, (DayOfWeek)1]);
        Assert.Equal(ListSet.Create<Enum>(DayOfWeek.Monday), ListSet.Create(Comparer<Enum>.Default, DayOfWeek.Monday));
    }

    [Fact]
    public void ListsBehindAnInterfaceCompareWithoutBoxing()
    {
        IReadOnlyList<int>[] lists =
            [[1, 2], new[] { 1, 2 }, new List<int> { 1, 2 }, ImmutableArray.Create(1, 2), Array.AsReadOnly([1, 2])];
        Applied[] calls = Array.ConvertAll(lists, list => new Applied("f", list));
        Laws.Ascending([new("f", [1])], calls, [new("f", new List<int> { 1, 3 })]);

        foreach ((Applied x, Applied y) in Combinatorics.CrossProduct(calls, calls))
            Assert.Equal(0, Probe.AllocatedBy(() => ListSet<Applied>.DefaultComparer.Compare(x, y)));
    }

    [Fact]
    public void ListsOfDifferentItemTypesStillMeetAsObjects() => Laws.Ascending<object>(
        [new[] { 1 }, new object[] { 1 }, new int?[] { 1 }], [new List<int> { 2 }], [new[] { 1L }], [new[] { 1u }]);
}
