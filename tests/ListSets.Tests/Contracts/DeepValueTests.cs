namespace ListSets.Tests;

public sealed record CallsBack(int Level, CallsBack Inner) : IComparable<CallsBack>
{
    public int CompareTo(CallsBack other) =>
        ListSet<(int, CallsBack)>.DefaultComparer.Compare((Level, Inner), (other.Level, other.Inner));
}

/// <summary>However a user nests values, equality, hash, order and text throw before the stack overflows.</summary>
public class DeepValueTests
{
    [Fact]
    public void ACompareToThatCallsBackThroughATuplesComparerIsStopped()
    {
        Exception thrown = Probe.OnSmallStack(() => ListSet.Create(Chain(), Chain()));
        Assert.IsType<InsufficientExecutionStackException>(thrown);

        // .NET's comparer is still the default order under another name.
        var empty = ListSet<(int, CallsBack)>.Empty;
        Assert.Same(empty, empty.WithComparer(Comparer<(int, CallsBack)>.Default));

        static CallsBack Chain() => Probe.Range(1_000_000).Fold((CallsBack)null, (inner, _) => new(0, inner));
    }

    private static readonly Dictionary<string, Func<object, object>> Wrappers = new()
    {
        ["map"] = inner => PartialFunction.Point(0, inner),
        ["map of two"] = inner => PartialFunction.Point(0, inner).SetItem(1, null),
        ["set"] = inner => ListSet.Create(Comparer<object>.Default, inner),
        ["set of a user's type"] = inner => ListSet.Create(new Holder(inner as ListSet<Holder>)),
    };

    public static TheoryData<string> Kinds => [.. Wrappers.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void EqualityAndTextCheckTheStack(string kind)
    {
        object first = Chain(Wrappers[kind]), second = Chain(Wrappers[kind]);
        AssertTooDeep(() => first.Equals(second));
        AssertTooDeep(first.ToString);
    }

    [Fact]
    public void HashAndOrderCheckTheStack()
    {
        AssertTooDeep(() => Chain(Wrappers["map"]).GetHashCode());
        AssertTooDeep(() => ((IComparable)Chain(Wrappers["set"])).CompareTo(Chain(Wrappers["set"])));
        AssertTooDeep(() => ListSet.Create<object>(Chain(inner => new[] { inner }), Chain(inner => new[] { inner })));
        AssertTooDeep(() => ListSet.Create<object>(Chain(Tuple.Create), Chain(Tuple.Create)));
        AssertTooDeep(() => ListSet.Create<object>(Chain(ImmutableList.Create), Chain(ImmutableList.Create)));
    }

    [Fact]
    public void ACompareToThatCallsBackChecksTheStack()
    {
        Check(inner => new Untyped(inner));
        Check(inner => new Typed(inner));
        Check(inner => new Labelled("", inner as Labelled));

        static void Check(Func<object, object> wrap) => AssertTooDeep(() => ListSet.Create(Chain(wrap), Chain(wrap)));
    }

    private static object Chain(Func<object, object> wrap) =>
        Enumerable.Range(0, 100_000).Aggregate((object)null, (inner, _) => wrap(inner));

    private static void AssertTooDeep(Func<object> call) =>
        Assert.IsType<InsufficientExecutionStackException>(Probe.OnSmallStack(() => call()));

    private sealed record Untyped(object Inner) : IComparable
    {
        public int CompareTo(object obj) => ListSet<object>.DefaultComparer.Compare(Inner, ((Untyped)obj).Inner);
    }

    private sealed record Typed(object Inner) : IComparable<Typed>
    {
        public int CompareTo(Typed other) => ListSet<object>.DefaultComparer.Compare(Inner, other.Inner);
    }

    private sealed record Labelled(string Label, Labelled Inner) : IComparable<Labelled>
    {
        public int CompareTo(Labelled other) =>
            ListSet<(string, Labelled)>.DefaultComparer.Compare((Label, Inner), (other.Label, other.Inner));
    }

    private sealed record Holder(ListSet<Holder> Inner) : IComparable<Holder>
    {
        public int CompareTo(Holder other) => Comparer<ListSet<Holder>>.Default.Compare(Inner, other.Inner);
    }
}
