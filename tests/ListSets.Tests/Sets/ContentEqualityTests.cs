namespace ListSets.Tests;

public sealed record HoldsArray(int[] Items);

public class ContentEqualityTests
{
    [Fact]
    public void ASearchOverArraysEnds()
    {
        IEqualityComparer<int[]> byContent = ListSet.ContentEquality<int[]>();
        int[][] boards = [.. Relations.DepthFirst([0, 1, 2, 3, 4, 5], Slides, byContent)];
        Assert.Equal(360, boards.Length);
        Assert.InRange(boards.DistinctBy(byContent.GetHashCode).Count(), 359, 360);

        var map = boards.Append([0, 1, 2, 3, 4, 5]).ToPartialFunction(board => board, _ => 0, byContent);
        Assert.Equal((360, 360), (map.Count, map.Domain().Count));
        Assert.Same(byContent, ListSet.ContentEquality<int[]>());
    }

    [Fact]
    public void ARecordThatHoldsAnEqualArrayHasNotChanged()
    {
        var before = PartialFunction.Point(1, new HoldsArray([1, 2]));
        Assert.Empty(before.ChangedKeys(before.SetItem(1, new([1, 2])), ListSet.ContentEquality<HoldsArray>()));
        Assert.Single(before.ChangedKeys(before.SetItem(1, new([1, 3])), ListSet.ContentEquality<HoldsArray>()));
    }

    [Fact]
    public void ItAgreesWithTheDefaultOrder()
    {
        Check<string>(null, "", "a", "a", "A");
        Check(double.NaN, -double.NaN, 0.0, -0.0);
        Check<int?>(null, 0);
        Check<IReadOnlyList<int>>(null, [1], new[] { 1 }, new List<int> { 1 }, [2]);
        Check<XorCell>(null, new(1, 2), new(1, 2), new(2, 1));
        Check<object>(null, 1, 1L, "a", new Money(1), new Money(1));
        Probe.Refuses<InvalidOperationException>(null, "no default order", ListSet.ContentEquality<Uri[]>);

        static void Check<T>(params T[] values) => Assert.All(Combinatorics.CrossProduct(values, values), pair =>
        {
            (T x, T y) = pair;
            IEqualityComparer<T> equality = ListSet.ContentEquality<T>();
            Assert.Equal(ListSet<T>.DefaultComparer.Compare(x, y) == 0, equality.Equals(x, y));
            Assert.True(!equality.Equals(x, y) || equality.GetHashCode(x) == equality.GetHashCode(y));
        });
    }

    private static IEnumerable<int[]> Slides(int[] board)
    {
        int gap = Array.IndexOf(board, 0);
        return Enumerable.Range(0, 6)
            .Where(tile => Math.Abs((tile / 3) - (gap / 3)) + Math.Abs((tile % 3) - (gap % 3)) == 1)
            .Select(tile => board[tile])
            .Select(moved => Array.ConvertAll(board, number => number == 0 ? moved : number == moved ? 0 : number));
    }
}
