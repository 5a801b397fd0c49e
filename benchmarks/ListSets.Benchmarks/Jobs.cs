using BenchmarkDotNet.Jobs;
using Perfolizer.Horology;

namespace ListSets.Benchmarks;

/// <summary>How long each case runs, and on which instructions. A warm-up must outlast tiered compilation.</summary>
internal static class Jobs
{
    private static readonly Job Short = Job.Default.WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(5).WithIterationCount(7)
        .WithUnrollFactor(1).WithMinInvokeCount(1).WithEvaluateOverhead(false).WithId(nameof(Short));

    private static readonly Job NoAvx512 = Short.WithEnvironmentVariable("DOTNET_EnableAVX512", "0").WithId(nameof(NoAvx512));

    // Walks of families and updates of maps are still getting faster after the short warm-up.
    private static readonly Job Long = Short.WithWarmupCount(14).WithIterationCount(11).WithId(nameof(Long));

    private static readonly HashSet<string> LongCases =
        [.. FamilyWorkloads.All().Concat(MapWorkloads.All()).SelectMany(workload => workload.Entrants.Select(workload.CaseName))];

    public static Job[] All => [Short, NoAvx512, Long];

    public static Job For(string caseName) =>
        caseName.EndsWith(Entrant.WithoutAvx512, StringComparison.Ordinal) ? NoAvx512 : LongCases.Contains(caseName) ? Long : Short;
}
