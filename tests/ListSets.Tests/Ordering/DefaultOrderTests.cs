using System.Numerics;
using Consumer;

namespace ListSets.Tests;

#pragma warning disable LSET002 // These tests make the mistake on purpose.

public class DefaultOrderTests
{
    [Theory]
    [InlineData("")]
    [InlineData("en-US")]
    [InlineData("tr-TR")]
    public void StringsAreOrdinalAtAnyDepth(string culture) => Probe.UnderCulture(culture, () =>
    {
        Wrapped(s => s);
        Wrapped(s => (object)s);
        Wrapped(s => (IComparable)s);
        Wrapped(ValueTuple.Create);
        Wrapped(s => (s, 1));
        Wrapped(s => (1, s));
        Wrapped(s => (1, 2, s));
        Wrapped(s => (1, s, 2, 3));
        Wrapped(s => (1, 2, 3, s));
        Wrapped(s => (1, 2, 3, 4, 5, 6, 7, 8, s));
        Wrapped(s => Tuple.Create(1, s));
        Wrapped(s => Tuple.Create(1, s, 2));
        Wrapped(s => Tuple.Create(1, s, 2, 3));
        Wrapped(s => ((int, string)?)(1, s));
        Wrapped(s => (1, (Tuple.Create(s), 2.0)));
        Wrapped(s => new[] { "x", s });
        Wrapped(s => ImmutableArray.Create((s, 0)));
        Wrapped(s => ListSet<string>.Empty.Add(s));

        static void Wrapped<T>(Func<string, T> wrap) =>
            Laws.Ascending(
                [
                    .. new[] { null, "", "\0", "\u0001", "\u0002", "B", "ab", "a\u00ADb" }.Select(
                        s => new[] { wrap(s), wrap(s) }),
                ]);
    });

    [Fact]
    public void TheTypedAndTheBoxedOrderFollowOneTable() => OrderTable.Run(new LawsCheck());

    [Fact]
    public void RecordsFollowOneTableByEveryRoute() => RecordTable.Run(new LawsCheck());

    [Fact]
    public void GeneratedCodeIsUsedWhereARecordCanBeSeenWhole()
    {
        Assert.Equal(!Probe.IsNetStandard, IsGenerated<RecordTable.Point>() && IsGenerated<RecordTable.Rich>());
        Assert.False(IsGenerated<RecordTable.Secretive>() || IsGenerated<RecordTable.Halves>());

        static bool IsGenerated<T>() =>
            DefaultOrder<T>.Shape.WithoutSubclasses.BoxedCompare.Method.Module == typeof(T).Module;
    }

    [Fact]
    public void EarlierTupleItemsOutweighLaterOnes()
    {
        Laws.Ascending([("a", 2)], [("b", 1)]);
        Laws.Ascending([("a", 2, 2)], [("b", 1, 2)], [("b", 2, 1)]);
        Laws.Ascending([("a", 2, 2, 2)], [("b", 1, 2, 2)], [("b", 2, 1, 2)], [("b", 2, 2, 1)]);
    }

    [Fact]
    public void NaNsAreOneElementAndSoAreZeros()
    {
        double otherNaN = BitConverter.Int64BitsToDouble(long.MaxValue);
        Laws.Ascending([double.NaN, otherNaN], [double.NegativeInfinity], [0.0, -0.0], [1.0]);
        Laws.Ascending([float.NaN, -float.NaN], [-1f], [-0f, 0f]);
        Laws.Ascending([(double.NaN, "a"), (otherNaN, "a")], [(0.0, "a"), (-0.0, "a")]);
        Laws.Ascending([1.0m, 1.00m], [2m]);
        Assert.All(
            Combinatorics.Permutations([1.0, double.NaN, 2.0, double.NaN]),
            row => Assert.Equal("{NaN, 1, 2}", row.ToListSet().ToString()));
    }

    [Fact]
    public void NullComesFirst()
    {
        Laws.Ascending<int?>([null], [-1], [0]);
        Laws.Ascending<(string, int)?>([null], [(null, 0)]);
        Laws.Ascending([null], [new Version(1, 0)]);
        Assert.Equal("{null, a}", ListSet.Create("a", null, null).ToString());
        Assert.Equal("{null, a}", ((ListSet<string>)[null, "a"]).ToString());
    }

    [Fact]
    public void ArraysOrderByContent()
    {
        Laws.Ascending<int[]>([null], [[]], [[1], [1]], [[1, 2]], [[2]]);
        Laws.Ascending<ImmutableArray<int>>([default], [[]], [[1], [1]], [[1, 2]], [[2]]);
    }

    [Fact]
    public void AnOrderCoarserThanTheTypesOwnHashStillHashesAlike()
    {
        Laws.Ascending([new Job(1, "a"), new Job(1, "b")], [new Job(2, "a")]);
        Laws.Ascending([("x", new Job(1, "a")), ("x", new Job(1, "b"))], [("x", new Job(2, "a"))]);
        Laws.Ascending([(0, new Job(1, "a")), (0, new Job(1, "b"))], [(0, new Job(2, "a"))]);
        Laws.Ascending([new UrgentJob(1), new UrgentJob(1)], [new UrgentJob(2)]);
        Laws.Ascending([new Unhashed(1), new Unhashed(1)], [new Unhashed(2)]);
    }

    [Fact]
    public void BuiltInTypesSpreadTheirSetsHashes()
    {
        Spread(i => i);
        Spread(i => (double)i);
        Spread(i => (float)i);
        Spread(i => (decimal)i);
        Spread(i => (BigInteger)i);
        Spread(i => (DayOfWeek)i);
        Spread(i => (int?)i);
        Spread(i => (object)i);
        Spread(i => $"{i}");
        Spread(i => (i, new Job(0, "")));
        Spread(i => new[] { 0, i });
        Spread(i => ListSet.Create(i));
        Spread(i => TimeSpan.FromDays(i));

        static void Spread<T>(Func<int, T> make) =>
            Assert.InRange(
                Enumerable.Range(0, 50).Select(i => ListSet<T>.Empty.Add(make(i)).GetHashCode()).Distinct().Count(),
                49,
                50);
    }

    [Fact]
    public void ATypeWithNoOrderIsRefusedAtItsFirstElement()
    {
        var plain = new Plain(1);
        Assert.Empty(ListSet.Setify(Array.Empty<Plain>()));
        Probe.Refuses<InvalidOperationException>(
            null, "Plain has no default order. Pass a comparer", () => ListSet.Create(plain));
        Probe.Refuses<InvalidOperationException>(null, "Plain", () => ListSet<Plain>.Empty.Add(plain));
        Probe.Refuses<InvalidOperationException>(null, "Plain", () => ListSet<Plain>.Empty.Union([plain]));
        Probe.Refuses<InvalidOperationException>(null, "Plain", () => ListSet.CreateBuilder<Plain>().Add(plain));
        Probe.Refuses<InvalidOperationException>(null, "Plain", () => ListSet.Create(1).Image(i => new Plain(i)));
        Probe.Refuses<InvalidOperationException>(null, "Plain", () => ListSet.Create<object>(plain));
        Probe.Refuses<InvalidOperationException>(
            null,
            "ValueTuple<Int32, Plain> has no default order, because Plain has none",
            () => ListSet.Create((1, plain), (2, plain)));
        Probe.Refuses<InvalidOperationException>(null, "Plain[] has", () => ListSet<Plain[]>.Empty.Add([]));
        Probe.Refuses<InvalidOperationException>(
            null, "no default order", () => ListSet<int[,]>.Empty.Add(new int[1, 1]));
        Assert.Single(ListSet.Create(Comparer<Plain>.Create((x, y) => x.Id - y.Id), plain));
    }

    [Fact]
    public void OnlyRealTuplesAreOrderedByTheirTypeArguments()
    {
        Laws.Ascending([new Tuple<Plain>(1, new(9)), new Tuple<Plain>(1, new(8))], [new Tuple<Plain>(2, new(0))]);
        Probe.Refuses<InvalidOperationException>(
            null, "Lazy<Int32> has no default order. Pass", () => ListSet.Create(new Lazy<int>()));
    }

    [Fact]
    public void HashingASetOfNumbersDoesNotBoxThem()
    {
        ListSet<int> numbers = Probe.Range(1000);
        Assert.InRange(Probe.AllocatedBy(() => _ = new ListSet<int>(numbers).GetHashCode()), 0, 100);
    }

    [Fact]
    public void AnExceptionFromCompareToIsNotWrapped() =>
        Assert.Throws<TimeoutException>(() => ListSet.Create<object>(new Broken(), new Broken()));

    [Fact]
    public void AValueThatHoldsItselfIsAnErrorRatherThanACrash()
    {
        object[] cycle = new object[1], twin = new object[1];
        (cycle[0], twin[0]) = (cycle, twin);
        Assert.Throws<InsufficientExecutionStackException>(() => ListSet<object>.Empty.Add(cycle).Add(twin));

        object[] late = [0];
        ListSet<object> set = ListSet<object>.Empty.Add(late);
        late[0] = late;
        Assert.Throws<InsufficientExecutionStackException>(() => set.GetHashCode());
        Assert.Throws<InsufficientExecutionStackException>(set.ToString);
    }

    [Fact]
    public void TheDefaultUnderAnotherNameIsTheDefault()
    {
        Laws.Equality(
            [ListSet.Create("a"), ListSet.Create(StringComparer.Ordinal, "a")],
            [ListSet.Create(Comparer<string>.Default, "a")]);
        Assert.Same(Kernel<int>.Default, Kernel<int>.For(Comparer<int>.Default));
        Assert.Same(Kernel<(int, int)>.Default, Kernel<(int, int)>.For(Comparer<(int, int)>.Default));
        Assert.Same(Kernel<(int, string)>.Default, Kernel<(int, string)>.For(ListSet<(int, string)>.Empty.Comparer));
    }

    [Fact]
    public void CommonShapesCompareWithoutBoxing()
    {
        Unboxed(("a", 1));
        Unboxed(("a", 1, 2));
        Unboxed(("a", 1, 2, 3));
        Unboxed(new[] { 1, 2 });
        Unboxed(ImmutableArray.Create(1, 2));

        static void Unboxed<T>(T value)
        {
            ListSet<T> set = [value];
            Assert.Equal(0, Probe.AllocatedBy(() => set.Contains(value)));
        }
    }

    private sealed class LawsCheck : IOrderCheck
    {
        public void Ascending<T>(params T[][] groups) => Laws.Ascending(groups);
    }

    private sealed class Plain(int id)
    {
        public int Id => id;
    }

    private sealed record Tuple<T>(int Rank, T Payload) : IComparable<Tuple<T>>
    {
        public int CompareTo(Tuple<T> other) => Rank.CompareTo(other.Rank);
    }

    private record Job(int Priority, string Name) : IComparable<Job>
    {
        public int CompareTo(Job other) => Priority.CompareTo(other.Priority);
    }

    private sealed record UrgentJob(int Priority) : Job(Priority, "");

    private sealed class Unhashed(int id) : IComparable
    {
        private int Id => id;

        public int CompareTo(object obj) => id.CompareTo(((Unhashed)obj).Id);
    }

    private sealed class Broken : IComparable<Broken>
    {
        public int CompareTo(Broken other) => throw new TimeoutException();
    }
}
