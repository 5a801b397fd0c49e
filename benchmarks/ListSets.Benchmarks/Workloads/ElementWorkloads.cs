using System.Numerics;
using static ListSets.Benchmarks.Inputs;

namespace ListSets.Benchmarks;

/// <summary>Setify and intersection for the element types that applications use.</summary>
internal static class ElementWorkloads
{
    private const string Table = "Other element types";

    public static IEnumerable<Workload> All() =>
    [
        .. Rows("doubles", random => (2000 * random.NextDouble()) - 1000),
        .. Rows("Guids", random => new Guid(random.GetHexString(32))).Select(row => row.AsDetail()),
        .. Rows("(int, int) tuples", random => (random.Next(1000), random.Next())),
        .. Rows("(double, double) tuples", random => (Coordinate(random), Coordinate(random)))
            .Select(row => row.AsDetail()),
        .. Rows("Complex numbers", Position, peersComparer: new ComplexOrder()).Select(row => row.AsDetail()),
        .. Rows("strings, ignoring case", Text, StringComparer.OrdinalIgnoreCase).Select(row => row.AsDetail()),
        .. Rows("classes with IComparable", Ordered.Draw),
        .. Rows("plain records", Plain.Draw, peersComparer: new PlainOrder()),
    ];

    private static Workload[] Rows<T>(
        string kind, Func<Random, T> value, IComparer<T>? comparer = null, IComparer<T>? peersComparer = null)
    {
        peersComparer ??= comparer;
        Entrant[] intersect = Operation<T>.Intersect.AgainstDotNet(() => Draws(Large, value), comparer, peersComparer);
        return
        [
            new(Table, $"setify, 100,000 {kind}", SetWorkloads.Setify(Large, value, comparer, peersComparer)),
            new(Table, $"intersect, 100,000 {kind}", intersect) { IsDetail = true },
        ];
    }

    private static double Coordinate(Random random) => random.Next(1000);

    private static Complex Position(Random random) => new(Coordinate(random), Coordinate(random));

    private sealed class ComplexOrder : IComparer<Complex>
    {
        public int Compare(Complex x, Complex y) => (x.Real, x.Imaginary).CompareTo((y.Real, y.Imaginary));
    }

    // The tree has no order for a plain record, so it gets the one that its user would write.
    private sealed class PlainOrder : IComparer<Plain>
    {
        public int Compare(Plain? x, Plain? y) => x!.X != y!.X ? x.X.CompareTo(y.X) : x.Y.CompareTo(y.Y);
    }
}
