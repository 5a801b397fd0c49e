#nullable enable
using ListSets;

namespace Consumer;

/// <summary>
/// Each kind of record. The unit tests hold the generated, compiled and boxed routes to this table, and the consumer
/// runs it trimmed and under Native AOT. The internal records get typed code, and the private ones keep their fields.
/// </summary>
internal static partial class RecordTable
{
    public static void Run(IOrderCheck check)
    {
        // Only a type that a project names in a set gets typed code.
        _ = ListSet<(Point, Cell, Term, Box<int>, Rich, Redeclared, Hider, (Outer<string>.Inner, Point[]))>.Empty;
        _ = ListSet<(Secretive, Halves, Rounded, ImmutableArray<Cell>, (string, Point))>.Empty;

        Ascending(check, new Point(1, 9), new Point(2, 0), new Point(2, 0));
        Ascending(check, new Cell("B", 9), new Cell("a", double.NaN), new Cell("a", -double.NaN));
        Ascending(check, new Hidden(1, "z"), new Hidden(2, "a"), new Hidden(2, "a"));
        Ascending(check, new HiddenStruct(1, 9), new HiddenStruct(2, 0), new HiddenStruct(2, 0));
        Ascending<Term>(check, new Add(new Num(9), null), new Num(0), new Num(0));
        Ascending(check, new Box<int>(1), new Box<int>(2), new Box<int>(2));

        check.Ascending<Point?>(
            [null], [new(9, 9)], [new Point3(9, 0, 1)], [new Point3(0, 1, 1)], [new Point3(1, 1, 1)]);
        check.Ascending<Secretive>([new(1, 9)], [new(1, 10), new(1, 10)], [new(2, 0)]);
        check.Ascending<Redeclared>([new(9, 1)], [new(0, 2)]);
        check.Ascending<Halves>([new(1) { Second = 9 }], [new(2) { Second = 0 }], [new(2) { Second = 1 }]);
        check.Ascending<Rounded>([new() { Value = 11 }], [new() { Value = 12 }]);
        check.Ascending<Hider>([new(1, 9)], [new(2, 0)], [new(2, 1)]);
        check.Ascending<Outer<string>.Inner>([new("B", 2)], [new("a", 1)]);
        check.Ascending<Rich>(
            [new(null, [], [], (0, ""))], [new(DayOfWeek.Sunday, [], [], (0, ""))],
            [new(DayOfWeek.Sunday, [], [new("a", 0)], (0, ""))], [new(DayOfWeek.Sunday, [new(0, 0)], [], (0, "B"))],
            [new(DayOfWeek.Sunday, [new(0, 0)], [], (0, "a"))]);
        check.Ascending<(string, Point)>([("B", new(2, 0))], [("a", new(1, 0))], [("a", new(1, 1))]);
        check.Ascending<Point[]?>([null], [[]], [[new(1, 1)], [new(1, 1)]], [[new(1, 1), new(0, 0)]]);
        check.Ascending<ImmutableArray<Cell>>([default], [[]], [[new("a", 1)]]);
        ThroughAGenericMethod(check, 1L, 2L);
        ThroughAGenericMethod(check, "B", "a");
    }

    private static void Ascending<T>(IOrderCheck check, T low, T high, T sameAsHigh) =>
        OrderTable.InEveryContainer(check, low, high, sameAsHigh);

    private static void ThroughAGenericMethod<T>(IOrderCheck check, T low, T high)
    {
        check.Ascending<Box<T>>([new(low)], [new(high), new(high)]);
        check.Ascending<HiddenPair<T>>([new(low, high)], [new(high, low)], [new(high, high)]);
    }

    internal record Point(int X, int Y);

    internal sealed record Point3(int Z, int X, int Y) : Point(X, Y);

    internal readonly record struct Cell(string Name, double Value);

    internal abstract record Term;

    internal sealed record Add(Term Left, Term? Right) : Term;

    internal sealed record Num(int Value) : Term;

    internal sealed record Box<T>(T Value);

    internal sealed record Rich(DayOfWeek? Day, Point[] Path, ListSet<Cell> Cells, (int Id, string Name) Pair);

    internal sealed record Secretive
    {
        private readonly int _zebra;
        private readonly int _apple;

        public Secretive(int first, int second) => (_zebra, _apple) = (first, second);

        public int Sum => _zebra + _apple;
    }

    internal sealed record Redeclared(int Later, int Earlier)
    {
        public int Later { get; } = Later;
    }

    internal sealed partial record Halves(int First);

    internal sealed partial record Halves
    {
        public int Second { get; init; }
    }

    internal sealed record Rounded
    {
        public int Value { get => field / 10; init; }
    }

    internal record Shown
    {
        public int Value { get; init; }
    }

    internal sealed record Hider : Shown
    {
        public Hider(int inherited, int own) => (base.Value, Value) = (inherited, own);

        public new int Value { get; }
    }

    internal static class Outer<T>
    {
        internal sealed record Inner(T Key, int Value);
    }

    private sealed record Hidden(int Zebra, string Apple);

    private readonly record struct HiddenStruct(int Zebra, byte Apple)
    {
        public override string ToString() => "";
    }

    private readonly record struct HiddenPair<T>(T First, T Second);
}
