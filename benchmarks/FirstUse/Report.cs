using System.Diagnostics;

namespace FirstUse;

internal static class Report
{
    private const int Launches = 21;

    public static void Print()
    {
        Console.WriteLine("| Elements | ListSets | ImmutableSortedSet | Multiple |\n| --- | --- | --- | --- |");
        foreach (string kind in new[] { "ints", "records" })
        {
            (double Ours, double Tree)[] runs =
                [.. Enumerable.Range(0, Launches).Select(_ => (Launch($"ours/{kind}"), Launch($"tree/{kind}")))];
            double ours = Median(runs.Select(run => run.Ours));
            double tree = Median(runs.Select(run => run.Tree));
            Console.WriteLine($"| {kind} | {ours:F1} ms | {tree:F1} ms | {ours / tree:F1}x |");
        }
    }

    private static double Median(IEnumerable<double> times) => times.Order().ElementAt(Launches / 2);

    private static double Launch(string name)
    {
        var start = new ProcessStartInfo(Environment.ProcessPath!, name) { RedirectStandardOutput = true };
        using Process child = Process.Start(start)!;
        return TimeSpan.FromTicks(long.Parse(child.StandardOutput.ReadToEnd(), provider: null)).TotalMilliseconds;
    }
}
