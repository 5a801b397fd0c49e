using System.Globalization;
using System.Numerics;
using ListSets;
using Microsoft.Extensions.Options;
using Orleans.Configuration;
using Orleans.Placement;

namespace Cluster;

/// <summary>Searches the ranks in its key, "start..end". It keeps no state, so it is safe to retry.</summary>
public interface ISliceGrain : IGrainWithStringKey
{
    Task<Findings> Search(SubsetSum problem);
}

public sealed class SliceOptions
{
    /// <summary>Starts the timer that stops a slice.</summary>
    public Func<TimeSpan, CancellationTokenSource> StopAfter { get; set; } = limit => new(limit);
}

// The default placement prefers the caller's own silo.
[RandomPlacement]
public sealed class SliceGrain(IOptions<SiloMessagingOptions> messaging, IOptions<SliceOptions> options)
    : Grain, ISliceGrain
{
    public async Task<Findings> Search(SubsetSum problem)
    {
        BigInteger[] ranks = [.. this.GetPrimaryKeyString().Split("..").Select(Rank)];
        SpanFamily<int, ListSet<int>> slice = problem.Candidates().Slice(ranks[0], ranks[1] - ranks[0]);

        // A late answer would be thrown away, so the search stops in time to send what it has.
        using CancellationTokenSource deadline = options.Value.StopAfter(messaging.Value.ResponseTimeout / 2);

        // Long work has a thread of its own, or it would hold up the silo's messages and timers.
        return await Task.Factory.StartNew(
            () => problem.SolveUntil(slice.Spans().GetEnumerator(), deadline.Token),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
    }

    private static BigInteger Rank(string text) => BigInteger.Parse(text, CultureInfo.InvariantCulture);
}
