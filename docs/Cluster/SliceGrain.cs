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

// The default placement prefers the caller's own silo.
[RandomPlacement]
public sealed class SliceGrain(IOptions<SiloMessagingOptions> messaging) : Grain, ISliceGrain
{
    public async Task<Findings> Search(SubsetSum problem)
    {
        BigInteger[] ranks = [.. this.GetPrimaryKeyString().Split("..").Select(Rank)];
        SpanFamily<int, ListSet<int>> slice = problem.Candidates().Slice(ranks[0], ranks[1] - ranks[0]);

        // A late answer would be thrown away, so the search stops in time to send what it has.
        using var deadline = new CancellationTokenSource(messaging.Value.ResponseTimeout / 2);

        // Long work has a thread of its own, or it would hold up the silo's messages and timers.
        return await Task.Factory.StartNew(
            () => problem.SolveUntil(slice.Spans().GetEnumerator(), deadline.Token),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
    }

    private static BigInteger Rank(string text) => BigInteger.Parse(text, CultureInfo.InvariantCulture);
}
