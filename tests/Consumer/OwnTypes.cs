using System.Runtime.CompilerServices;
using ListSets;
using Models;

namespace Consumer;

/// <summary>A user's own element types, which Native AOT must order alike or refuse.</summary>
internal static class OwnTypes
{
    public static void Check(Action<object, object?> expect)
    {
        Point[] points = [new(2, 0), new(1, 5), new(1, 4)];
        expect(new Point(1, 4), points.ToListSet().Min);
        expect(8, DistinctHashes(points.ToListSet()));
        expect(3, ListSet.Create<Money>([new("EUR", 2), new("EUR", 1), new Refund("EUR", 1), new("EUR", 2)]).Count);
        expect(new Coin(1, 2000), ListSet.Create<Coin>([new(2, 1990), new(1, 2000), new(1, 2001)]).Min);

        // What the generator cannot cover works as ever, or is refused with advice. It is never answered differently.
        Uncovered(() => ListSet.Create(new { Id = 2 }, new { Id = 1 }).Count);
        Uncovered(() => ListSet.Create(new Local(2), new Local(1)).Count);
        Uncovered(() => ListSet.Create(Unnamed.Make(2), Unnamed.Make(1)).Count);
        string? refusal = Limits.MessageOf<InvalidOperationException>(() => ListSet.Create<object>(new Plain()));
        expect(true, refusal?.StartsWith("Plain has no default order. Pass a comparer", StringComparison.Ordinal));

        IComparer<Point> byFields = ListSet.OrderBy((Point point) => (point.X, point.Y));
        expect(new Point(1, 4), points.ToListSet(byFields).Min);
        expect(8, DistinctHashes(points.ToListSet(byFields)));
        expect(
            2, ListSet.Create(points.ToListSet(byFields), points.ToListSet(ListSet.OrderBy((Point p) => p.X))).Count);
        expect(8, DistinctHashes<(string, Sku)>([("", new(1)), ("", new(2)), ("", new(3))]));
        expect(ListSet.Create(new Sku(1)).GetHashCode(), ListSet.Create<Sku>(new Bundle(1)).GetHashCode());

        void Uncovered(Func<object> count)
        {
            if (Limits.MessageOf<InvalidOperationException>(count) is string message)
                expect(true, !RuntimeFeature.IsDynamicCodeSupported && message.Contains("OrderBy"));
            else
                expect(2, count());
        }
    }

    private static int DistinctHashes<T>(ListSet<T> set) =>
        set.PowerSet().Select(subset => subset.GetHashCode()).Distinct().Count();

    private sealed record Point(int X, int Y);

    private sealed class Plain;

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

file sealed record Local(int Id);
