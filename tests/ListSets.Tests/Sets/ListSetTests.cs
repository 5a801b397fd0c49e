using System.Collections;

namespace ListSets.Tests;

public class ListSetTests
{
    private static readonly StringComparer IgnoreCase = StringComparer.OrdinalIgnoreCase;
    private static readonly ListSet<int> Odds = [1, 3, 5];

    [Fact]
    public void TheClassicExamples()
    {
        Assert.Equal("{1, 2, 3, 4}", ListSet.Setify([1, 2, 3, 1, 4, 3]).ToString());
        Assert.Equal("{1, 2, 3}", ListSet.Create(1, 1, 1).Union([1, 2, 3, 2]).ToString());
        Assert.Equal("{1, 2}", ListSet.Create(1, 2, 4, 1).Intersect([1, 2, 3, 2]).ToString());
        Assert.Equal("{1, 2}", ListSet.Create(1, 2, 4, 1).Subtract([4, 5]).ToString());
        Assert.Equal("{1, 2}", ListSet.Create(1, 2, 4, 1).Except([4, 5]).ToString());
        Assert.True(ListSet.Create(1, 2, 3).IsSubsetOf([2, 3, 1]));
        Assert.False(ListSet.Create(1, 2, 3).IsProperSubsetOf([2, 3, 1]));
        Assert.Equal("{1, 2, 3, 4, 5, 6}", ListSet.UnionAll([[1, 2, 3], [4, 3, 2, 6, 2], [5, 3, 1, 3]]).ToString());
    }

    [Fact]
    public void OverlapsIsTheSameEitherWayRound()
    {
        ListSet<int> two = [2], three = [3];
        Assert.Equal(
            (false, false, true, true),
            (Odds.Overlaps(two), two.Overlaps(Odds), Odds.Overlaps(three), three.Overlaps(Odds)));
    }

    [Fact]
    public void RepeatsInTheArgumentCountOnce()
    {
        Assert.Equal([0], ListSet<int>.Empty.SymmetricExcept([0, 0]));
        Assert.False(ListSet.Create(1).IsProperSubsetOf([1, 1]));
    }

    [Fact]
    public void TheReceiversComparerDecidesAndItsCopySurvives()
    {
        ListSet<string> loose = ListSet.Create(IgnoreCase, "a"), strict = ["a", "A"];
        Assert.True(
            loose.SetEquals(strict) && loose.IsSupersetOf(strict) && loose.Overlaps(ListSet.Create("A", "B", "C")));
        Assert.False(loose.Equals(strict) || strict.Equals(loose));
        Assert.Equal("{a, B}", loose.Union(["A", "B"]).ToString());
        Assert.Equal("{a, B}", (loose | ["A", "B", "b"]).ToString());
        Assert.Equal("{A}", strict.WithComparer(IgnoreCase).ToString());
        Assert.Equal("{a, B}", ListSet.UnionAll([loose, ["A", "B"]]).ToString());
        Assert.Equal("{a}", ListSet.IntersectAll([loose, ["A"]]).ToString());
        Assert.Equal("{A, a}", ListSet.UnionAll([loose, ["A"]], StringComparer.Ordinal).ToString());
        Assert.Empty(ListSet.IntersectAll([loose, ["A"]], StringComparer.Ordinal));
        Assert.Equal((true, "a"), (loose.TryGetValue("A", out string found), found));
        Assert.Equal((false, "b"), (loose.TryGetValue("b", out string missing), missing));
        Assert.All(
            [loose.Clear(), loose - loose, loose.Filter(_ => false), loose.PowerSet()[0], new(["x"], IgnoreCase)],
            set => Assert.Same(IgnoreCase, set.Comparer));
    }

    [Fact]
    public void NoChangeReturnsTheReceiver()
    {
        ListSet<int>[] results =
        [
            Odds.Add(1), Odds.Remove(2), Odds.Filter(_ => true), Odds.Between(0, 9), Odds.WithComparer(null),
            Odds.ToListSet(),
            Odds.Partition(_ => true).matching, Odds.Partition(_ => false).rest, Odds.ToBuilder().ToImmutable(),
        ];
        Assert.All(results, result => Assert.Same(Odds, result));
        ListSet<string> empty = ListSet.Create<string>(IgnoreCase);
        Assert.Same(empty, empty.Clear());
        Assert.Same(ListSet<int>.Empty, Odds.Clear());
    }

    [Property]
    public void SearchAndTransformsAgreeWithLinq(int[] items, int x, int y)
    {
        ListSet<int> set = new(items);
        int[] sorted = [.. items.Distinct().Order()];
        Assert.Equal(sorted.Append(x).Distinct().Order(), set.Add(x).ToArray());
        Assert.Equal(sorted.Except([x]), set.Remove(x).ToArray());
        Assert.Equal(sorted.Where(i => x <= i && i <= y), set.Between(x, y).ToArray());
        Assert.Equal(sorted.Cast<int?>().LastOrDefault(i => i <= x), set.TryGetFloor(x, out int floor) ? floor : null);
        Assert.Equal(
            sorted.Cast<int?>().FirstOrDefault(i => i >= x), set.TryGetCeiling(x, out int ceiling) ? ceiling : null);
        Assert.Equal(sorted.Where(int.IsOddInteger), set.Filter(int.IsOddInteger).ToArray());
        Assert.Equal((set.Filter(int.IsOddInteger), set.Filter(int.IsEvenInteger)), set.Partition(int.IsOddInteger));
        Assert.Equal(sorted.Aggregate(x, (state, i) => (3 * state) + i), set.Fold(x, (state, i) => (3 * state) + i));
        List<int> seen = [];
        set.ForEach(seen.Add);
        Assert.Equal(sorted, seen);
    }

    [Fact]
    public void AComparerMayReturnAnyNumber() =>
        Assert.Equal("{1}", ListSet.Create(Comparer<int>.Create((x, y) => x - y), 1, 4).Between(1, 2).ToString());

    [Fact]
    public void EndsAndIndices()
    {
        Assert.Equal((1, 5, 3, 1, ~1), (Odds.Min, Odds.Max, Odds[1], Odds.IndexOf(3), Odds.IndexOf(2)));
        Probe.Refuses<InvalidOperationException>(null, "no Min", () => ListSet<int>.Empty.Min);
        Probe.Refuses<InvalidOperationException>(null, "no Max", () => ListSet<int>.Empty.Max);
        Probe.Refuses<ArgumentOutOfRangeException>("index", "less than the count, 3", () => Odds[3]);
        Probe.Refuses<ArgumentOutOfRangeException>("index", "0 or more", () => Odds[-1]);
        Probe.Refuses<ArgumentException>("sets", "at least one", () => ListSet.IntersectAll<int>([]));
        Probe.Refuses<ArgumentNullException>("sets", "index 1", () => ListSet.UnionAll<int>([[1], null]));
        Assert.Empty(ListSet.UnionAll<int>([]));
    }

    [Fact]
    public void InputIsCopiedAndOutputIsNot()
    {
        int[] source = [1, 2, 3];
        ListSet<int>[] sets = [ListSet.Create(source), new(source), ListSet<int>.Empty | source];
        source[0] = 9;
        Assert.All(sets, set => Assert.Equal(1, set.Min));
        Assert.True(Odds.AsSpan() == Odds.AsImmutableArray().AsSpan());
        Assert.True(Odds.AsSpan() == new ListSet<int>(Odds).AsSpan());
    }

    [Fact]
    public void TheInterfacesBehaveAsTheClass()
    {
        IImmutableSet<int> set = Odds;
        IImmutableSet<int>[] results =
        [
            set.Add(2), set.Remove(1), set.Clear(), set.Union([2]), set.Intersect([1, 2]), set.Except([1]),
            set.SymmetricExcept([1, 2]),
        ];
        Assert.Equal(
            "{1, 2, 3, 5} {3, 5} {} {1, 2, 3, 5} {1} {3, 5} {2, 3, 5}", string.Join(' ', results.AsEnumerable()));

        ICollection<int> collection = Odds;
        int[] target = new int[4];
        collection.CopyTo(target, 1);
        Assert.Equal([0, 1, 3, 5], target);
        Assert.True(collection.IsReadOnly);
        Assert.Contains(
            "room for 3 elements",
            Assert.Throws<ArgumentException>("array", () => collection.CopyTo(target, 2)).Message,
            StringComparison.Ordinal);
        Assert.Throws<ArgumentNullException>("array", () => collection.CopyTo(null, 0));
        Assert.Equal(
            "arrayIndex", Assert.Throws<ArgumentOutOfRangeException>(() => collection.CopyTo(target, -1)).ParamName);
        Assert.Throws<NotSupportedException>(() => collection.Add(1));
        Assert.Throws<NotSupportedException>(collection.Clear);
        Probe.Refuses<NotSupportedException>(null, "cannot change", () => collection.Remove(1));
    }

    [Fact]
    public void TheTypedListIsReadOnly()
    {
        IList<int> list = Odds;
        Assert.Equal((3, 1, -1, -1), (list[1], list.IndexOf(3), list.IndexOf(4), list.IndexOf(0)));
        Assert.All(
            new Action[] { () => list[0] = 1, () => list.Insert(0, 1), () => list.RemoveAt(0) },
            change => Assert.Throws<NotSupportedException>(change));
    }

    [Fact]
    public void TheUntypedListIsReadOnly()
    {
        IList list = Odds, withNull = ListSet.Create("a", null);
        Assert.Equal(
            (3, 1, -1, -1, -1, 0),
            (
                (int)list[1],
                list.IndexOf(3),
                list.IndexOf(4),
                list.IndexOf("3"),
                list.IndexOf(null),
                withNull.IndexOf(null)));
        Assert.Equal(
            (true, false, true, true, list),
            (list.Contains(1), list.Contains(2), list.IsReadOnly, list.IsSynchronized, list.SyncRoot));
        Assert.Equal([1, 3, 5], new ArrayList(list).Cast<int>());
        Assert.Throws<ArgumentNullException>("array", () => list.CopyTo(null, 0));
        Action[] changes =
            [() => list[0] = 1, () => list.Insert(0, 1), () => list.Remove(1), () => list.RemoveAt(0), list.Clear];
        Assert.All(changes, change => Assert.Throws<NotSupportedException>(change));
    }

    [Fact]
    public void AnEnumeratorHasNoCurrentOutsideTheSet()
    {
        IEnumerator walk = ((IEnumerable)ListSet.Create(7)).GetEnumerator();
        for (int pass = 0; pass < 2; pass++, walk.Reset())
        {
            Probe.Refuses<InvalidOperationException>(null, "MoveNext", () => walk.Current);
            Assert.Equal(
                (true, 7, false, false), (walk.MoveNext(), (int)walk.Current, walk.MoveNext(), walk.MoveNext()));
            Assert.Throws<InvalidOperationException>(() => walk.Current);
        }
    }
}
