using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;

namespace ListSets.Benchmarks;

internal sealed record Timing(Entrant Entrant, double Nanoseconds, long Bytes);

internal sealed record Row(Workload Workload, Timing Ours, Timing[] Others)
{
    public Timing? FastestPeer =>
        Others.Where(timing => timing.Entrant.Role == Role.Peer).MinBy(timing => timing.Nanoseconds);

    public double? Ratio => FastestPeer?.Nanoseconds / Ours.Nanoseconds;
}

/// <summary>One run's medians, grouped by workload.</summary>
internal sealed class Results(Summary summary)
{
    public Row[] Rows { get; } =
    [
        .. from workload in Workload.All
           let timings = TimingsOf(workload, summary)
           where timings is [{ Entrant.Role: Role.Ours }, ..]
           select new Row(workload, timings[0], timings[1..]),
    ];

    public string Machine =>
        $"{summary.HostEnvironmentInfo.Cpu.Value.ProcessorName}, {Environment.ProcessorCount} cores, "
        + $"{VectorBits}-bit vectors, {RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}, "
        + $"with ListSets {typeof(ListSet).Assembly.GetName().Version!.ToString(3)}. "
        + $"The {summary.Reports.Length} cases took {summary.TotalTime.TotalMinutes:F0} minutes.";

    private static int VectorBits => (Vector512.IsHardwareAccelerated, Vector256.IsHardwareAccelerated) switch
    {
        (true, _) => 512,
        (_, true) => 256,
        _ => 128,
    };

    public static string CaseOf(BenchmarkCase test) => (string)test.Parameters[nameof(Contest.Case)];

    private static Timing[] TimingsOf(Workload workload, Summary summary) =>
    [
        .. from entrant in workload.Entrants
           join report in summary.Reports on workload.CaseName(entrant) equals CaseOf(report.BenchmarkCase)
           let bytes = report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) ?? 0
           select new Timing(entrant, report.ResultStatistics!.Median, bytes),
    ];
}
