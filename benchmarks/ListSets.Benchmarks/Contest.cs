using System.Diagnostics;
using BenchmarkDotNet.Attributes;

namespace ListSets.Benchmarks;

/// <summary>Times one entrant of one workload. Each case runs in a process of its own.</summary>
public class Contest
{
    private TimedCode _work = () => null;

    public static IEnumerable<string> Cases =>
        Workload.All.SelectMany(workload => workload.Entrants.Select(workload.CaseName));

    [ParamsSource(nameof(Cases))]
    public string Case { get; set; } = "";

    // BenchmarkDotNet sizes its iterations before its own warm-up, so cold code would get far too short ones.
    [GlobalSetup]
    public void Prepare()
    {
        (Workload workload, Entrant entrant) = Workload.Find(Case);
        _work = entrant.Trial.Prepare();
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < Jobs.WarmUpFor(workload.Pace);)
            _work();
    }

    [Benchmark]
    public object? Run() => _work();
}
