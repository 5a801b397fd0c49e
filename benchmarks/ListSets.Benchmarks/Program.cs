using System.Text.RegularExpressions;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using ListSets.Benchmarks;
using Perfolizer.Horology;

// With no argument, runs everything and rewrites the results in docs/. With a pattern, prints the cases that match.
var pattern = new Regex(args.FirstOrDefault() ?? "", RegexOptions.IgnoreCase);
if (!Contest.Cases.Any(pattern.IsMatch))
{
    Console.Error.WriteLine($"No case matches '{pattern}'. The cases are:\n{string.Join('\n', Contest.Cases)}");
    return 1;
}

// The warm-up must outlast tiered compilation, or peers would be timed before they are optimised.
Job job = Job.Default.WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(5).WithIterationCount(7)
    .WithUnrollFactor(1).WithMinInvokeCount(1).WithEvaluateOverhead(false);
ManualConfig config = ManualConfig.CreateEmpty()
    .AddJob(job.WithId("Short"), job.WithEnvironmentVariable("DOTNET_EnableAVX512", "0").WithId("NoAvx512"))
    .AddFilter(new SimpleFilter(test => pattern.IsMatch(Results.CaseOf(test))
        && Results.CaseOf(test).EndsWith(Entrant.WithoutAvx512, StringComparison.Ordinal) == (test.Job.Id == "NoAvx512")))
    .AddDiagnoser(MemoryDiagnoser.Default)
    .AddColumnProvider(DefaultColumnProviders.Instance)
    .AddLogger(ConsoleLogger.Default)
    .WithSummaryStyle(SummaryStyle.Default.WithMaxParameterColumnWidth(80))
    .WithBuildTimeout(TimeSpan.FromMinutes(5));

Summary summary = BenchmarkRunner.Run<Contest>(config);
if (summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success))
    return 1;

var results = new Results(summary);
string tables = Tables.Render(results);
Console.WriteLine(tables);
if (args.Length == 0)
    Manual.Update(results, tables);
return 0;
