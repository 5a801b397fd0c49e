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

    [GlobalSetup]
    public void Prepare() => _work = Workload.Find(Case).Entrant.Trial.Prepare();

    [Benchmark]
    public object? Run() => _work();
}
