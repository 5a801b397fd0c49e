using ListSets;

namespace Tour;

internal static class ElementExamples
{
    public static void Run()
    {
        // begin-snippet: element-records
        ListSet<Point> corners = [new(2, 0), new(1, 5), new(2, 0)];
        Console.WriteLine(corners); // {Point { X = 1, Y = 5 }, Point { X = 2, Y = 0 }}
        // end-snippet

        // begin-snippet: element-keys
        IComparer<Point> byRow = ListSet.OrderBy((Point point) => (point.Y, point.X));
        Console.WriteLine(corners.ToListSet(byRow).Min); // Point { X = 2, Y = 0 }
        // end-snippet

        ListSet<Sku> basket = [new("b", 1), new("a", 2)];
        Console.WriteLine(basket.Min); // Sku { Maker = a, Number = 2 }

        var bern = new City("Bern") { Neighbours = [new("Basel")] };
        Console.WriteLine(bern.Neighbours.Min.Name); // Basel
    }

    // begin-snippet: element-by-hash
    [OrderByHash]
    private sealed class City(string name)
    {
        public string Name => name;

        public ListSet<City> Neighbours { get; set; } = [];
    }
    // end-snippet

    // begin-snippet: element-point
    private sealed record Point(int X, int Y);
    // end-snippet

    // begin-snippet: element-marked
    [OrderMatchesEquals]
    private readonly record struct Sku(string Maker, int Number) : IComparable<Sku>
    {
        public int CompareTo(Sku other) =>
            ListSet<(string, int)>.DefaultComparer.Compare((Maker, Number), (other.Maker, other.Number));
    }
    // end-snippet
}
