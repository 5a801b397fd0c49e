using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Costs;

/// <summary>Times each row in a release's program and in today's, in turn, and prints those that got slower.</summary>
/// <remarks>
/// A busy machine only ever adds time, so each side's least time counts. A row that looks slower is timed for longer,
/// and then once more in new processes, since the JIT does not make the same code every time.
/// </remarks>
public sealed class Comparison(string release, string today, Regex filter, bool showsAll)
{
    private const double Slower = 1.3;
    private const int FirstWarmUpMilliseconds = 80;
    private const int RoundMilliseconds = 4;
    private const int MinRounds = 4;
    private const int MaxRounds = 30;
    private const int Launches = 7;

    // More rounds will not change the verdict on a row that takes seconds.
    private static readonly TimeSpan MaxTimeOfRow = TimeSpan.FromSeconds(0.6);

    private readonly List<Times> _rows = [];

    public void Print()
    {
        long start = Stopwatch.GetTimestamp();
        Console.WriteLine("| Row | Release | Today | Multiple |\n| --- | --- | --- | --- |");
        foreach (string kind in FirstUse.Kinds.Where(kind => filter.IsMatch($"{kind}, first use")))
            Report($"{kind}, first use", TimeFirstUse(kind), Duration);
        foreach (Cell cell in Grid.Cells())
            Compare(cell);

        double[] multiples = [.. _rows.Select(row => row.Multiple).Where(double.IsFinite)];
        Console.WriteLine(
            $"\n{_rows.Count(row => row.IsSlower)} of {_rows.Count} rows are {Slower}x slower or more, and "
            + $"{multiples.Count(multiple => multiple <= 1 / Slower)} are that much faster. "
            + $"The release cannot run {_rows.Count(row => double.IsNaN(row.Release))}. "
            + $"It took {Stopwatch.GetElapsedTime(start).TotalMinutes:F1} minutes.");
    }

    private static Times Measure(Worker old, Worker current, string operation, int size, int warmUpMilliseconds)
    {
        Times least = Round(warmUpMilliseconds);
        long start = Stopwatch.GetTimestamp();
        for (int steadyRounds = 0; steadyRounds < (least.IsSlower ? MaxRounds : MinRounds); steadyRounds++)
        {
            if (Stopwatch.GetElapsedTime(start) > MaxTimeOfRow)
                break;

            // The JIT may still be at work.
            Times next = Round(RoundMilliseconds);
            if (next.Release < 0.9 * least.Release || next.Today < 0.9 * least.Today)
                steadyRounds = 0;
            least = least.Least(next);
        }
        return least;

        Times Round(int milliseconds) =>
            new(old.Ask(operation, size, milliseconds), current.Ask(operation, size, milliseconds));
    }

    private static string Memory(double bytes) => $"{bytes / 1e6:F1} MB alive";

    private static string Duration(double nanoseconds) => nanoseconds switch
    {
        double.NaN => "fails",
        < 1e4 => $"{nanoseconds:F0} ns",
        < 1e7 => $"{nanoseconds / 1e3:F0} µs",
        _ => $"{nanoseconds / 1e6:F0} ms",
    };

    private void Compare(Cell cell)
    {
        (string Operation, int Size)[] rows = [.. cell.Rows.Where(row => filter.IsMatch(NameOf(row)))];
        Dictionary<(string, int), Times> first = MeasureAll(cell, rows);
        Dictionary<(string, int), Times> second = MeasureAll(cell, [.. rows.Where(row => first[row].IsInDoubt)]);
        foreach ((string, int) row in rows)
        {
            Times least = second.TryGetValue(row, out Times again) ? first[row].Least(again) : first[row];
            Report(NameOf(row), least, cell.MeasuresMemory ? Memory : Duration);
        }

        string NameOf((string Operation, int Size) row) => $"{cell.Name}, {row.Operation}, {row.Size}";
    }

    private Dictionary<(string, int), Times> MeasureAll(Cell cell, (string Operation, int Size)[] rows)
    {
        if (rows.Length == 0)
            return [];

        using Worker old = new(release, "serve", cell.Name), current = new(today, "serve", cell.Name);
        return rows.ToDictionary(row => row, row => Measure(old, current, row.Operation, row.Size, WarmUpFor(row)));

        // An operation's first row has the most to compile.
        int WarmUpFor((string Operation, int Size) row) =>
            row == rows.First(other => other.Operation == row.Operation) ? FirstWarmUpMilliseconds : RoundMilliseconds;
    }

    private Times TimeFirstUse(string kind) => Enumerable.Range(0, Launches)
        .Select(_ => new Times(FirstUse.Launch(release, kind), FirstUse.Launch(today, kind)))
        .Aggregate((least, next) => least.Least(next));

    private void Report(string row, Times times, Func<double, string> text)
    {
        _rows.Add(times);
        if (showsAll || times.IsSlower)
            Console.WriteLine($"| {row} | {text(times.Release)} | {text(times.Today)} | {times.Multiple:F2}x |");
    }

    private readonly record struct Times(double Release, double Today)
    {
        public double Multiple => Today / Release;

        public bool IsSlower => Multiple >= Slower || (double.IsNaN(Today) && !double.IsNaN(Release));

        public bool IsInDoubt => IsSlower && Multiple < 5;

        public Times Least(Times other) => new(Math.Min(Release, other.Release), Math.Min(Today, other.Today));
    }
}
