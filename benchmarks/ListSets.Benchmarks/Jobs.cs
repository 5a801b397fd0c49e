using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Environments;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Toolchains;
using BenchmarkDotNet.Toolchains.NativeAot;
using Perfolizer.Horology;

namespace ListSets.Benchmarks;

/// <summary>How long each case runs, and on which instructions. A warm-up must outlast tiered compilation.</summary>
internal static class Jobs
{
    private static readonly Job Short = Job.Default
        .WithIterationTime(TimeInterval.FromMilliseconds(100))
        .WithWarmupCount(2)
        .WithIterationCount(7)
        .WithUnrollFactor(1)
        .WithMinInvokeCount(1)
        .WithEvaluateOverhead(false)
        .WithId(nameof(Short));

    private static readonly Job NoAvx512 =
        Short.WithEnvironmentVariable("DOTNET_EnableAVX512", "0").WithId(nameof(NoAvx512));

    private static readonly Job Long = Short.WithIterationCount(11).WithId(nameof(Long));

    private static readonly Job Cold = Job.Default
        .WithStrategy(RunStrategy.ColdStart)
        .WithLaunchCount(9)
        .WithIterationCount(1)
        .WithId(nameof(Cold));

    // The compiler's default instructions, as users get. BenchmarkDotNet's choice crashes it on some processors.
    private static readonly Job NativeAot = Short
        .WithRuntime(NativeAotRuntime.Net10_0)
        .WithToolchain(NativeCompiler())
        .WithArguments([new MsBuildArgument("/p:IlcInstructionSet=")])
        .WithId(nameof(NativeAot));

    public static Job[] All => [Short, NoAvx512, Long, Cold, NativeAot];

    /// <summary>How long every entrant runs before BenchmarkDotNet first times it.</summary>
    public static TimeSpan WarmUpFor(Pace pace) => pace switch
    {
        Pace.Cold => TimeSpan.Zero,
        Pace.Long => TimeSpan.FromSeconds(1.5),
        _ => TimeSpan.FromSeconds(0.7),
    };

    public static Job For(string caseName) => Workload.Find(caseName) switch
    {
        (_, { Name: Entrant.WithoutAvx512 }) => NoAvx512,
        ({ Pace: Pace.Long }, _) => Long,
        ({ Pace: Pace.Cold }, _) => Cold,
        ({ Pace: Pace.NativeAot }, _) => NativeAot,
        _ => Short,
    };

    // BenchmarkDotNet would add a feed of nightly builds, and fail where that cannot be reached. A folder with no
    // packages takes its place, so the compiler comes from the usual sources.
    private static IToolchain NativeCompiler() => NativeAotToolchain.CreateBuilder()
        .UseNuGet(microsoftDotNetILCompilerVersion: "", nuGetFeedUrl: AppContext.BaseDirectory)
        .TargetFrameworkMoniker("net10.0")
        .ToToolchain();
}
