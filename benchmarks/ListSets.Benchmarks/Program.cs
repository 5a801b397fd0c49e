using System.Text.RegularExpressions;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using ListSets.Benchmarks;

// With no argument, runs everything and rewrites results.md and the chart. A pattern only prints its cases.
var pattern = new Regex(args.FirstOrDefault() ?? "", RegexOptions.IgnoreCase);
if (!Contest.Cases.Any(pattern.IsMatch))
{
    Console.Error.WriteLine($"No case matches '{pattern}'. The cases are:\n{string.Join('\n', Contest.Cases)}");
    return 1;
}

ManualConfig config = ManualConfig.CreateEmpty()
    .AddJob(Jobs.All)
    .AddFilter(new SimpleFilter(IsChosen))
    .AddDiagnoser(MemoryDiagnoser.Default)
    .AddColumnProvider(DefaultColumnProviders.Instance)
    .AddLogger(ConsoleLogger.Default)
    .WithSummaryStyle(SummaryStyle.Default.WithMaxParameterColumnWidth(80))
    .WithBuildTimeout(TimeSpan.FromMinutes(15));

Summary summary = BenchmarkRunner.Run<Contest>(config);
if (summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success))
    return 1;

var results = new Results(summary);
Console.WriteLine(Tables.Render(results, withDetails: true));
if (args.Length == 0)
    Manual.Update(results, Tables.Render(results, withDetails: false));
return 0;

bool IsChosen(BenchmarkCase test)
{
    string name = Results.CaseOf(test);
    return pattern.IsMatch(name) && test.Job.Id == Jobs.For(name).Id;
}
