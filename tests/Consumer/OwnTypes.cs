using System.Runtime.CompilerServices;
using ListSets;

namespace Consumer;

/// <summary>A user's own element types, which Native AOT must order alike or refuse.</summary>
internal static class OwnTypes
{
    public static void Check(Action<object, object?> expect)
    {
        Point[] points = [new(2, 0), new(1, 5), new(1, 4)];
        if (RuntimeFeature.IsDynamicCodeSupported)
            expect(new Point(1, 4), points.ToListSet().Min);
        else
            expect(true, Limits.MessageOf<InvalidOperationException>(() => points.ToListSet())?.Contains("OrderBy"));

        IComparer<Point> byFields = ListSet.OrderBy((Point point) => (point.X, point.Y));
        expect(new Point(1, 4), points.ToListSet(byFields).Min);
        expect(8, DistinctHashes(points.ToListSet(byFields)));
        expect(
            2, ListSet.Create(points.ToListSet(byFields), points.ToListSet(ListSet.OrderBy((Point p) => p.X))).Count);
        expect(8, DistinctHashes<(string, Sku)>([("", new(1)), ("", new(2)), ("", new(3))]));
        expect(ListSet.Create(new Sku(1)).GetHashCode(), ListSet.Create<Sku>(new Bundle(1)).GetHashCode());
    }

    private static int DistinctHashes<T>(ListSet<T> set) =>
        set.PowerSet().Select(subset => subset.GetHashCode()).Distinct().Count();

    private sealed record Point(int X, int Y);

    [OrderMatchesEquals]
    private class Sku(int id) : IComparable<Sku>
    {
        private readonly int _id = id;

        public int CompareTo(Sku? other) => _id.CompareTo(other?._id);

        public override bool Equals(object? obj) => obj is Sku other && _id == other._id;

        public override int GetHashCode() => _id;
    }

    private sealed class Bundle(int id) : Sku(id);
}
