using System.Globalization;
using System.Numerics;
using ListSets;
using Orleans.Placement;

namespace Cluster;

/// <summary>Searches the ranks in its key, "start..end". It keeps no state, so it is safe to retry.</summary>
public interface ISliceGrain : IGrainWithStringKey
{
    Task<List<ListSet<int>>> Search(SubsetSum problem);
}

// The default placement prefers the caller's own silo.
[RandomPlacement]
public sealed class SliceGrain : Grain, ISliceGrain
{
    public Task<List<ListSet<int>>> Search(SubsetSum problem)
    {
        BigInteger[] ranks = [.. this.GetPrimaryKeyString().Split("..").Select(Rank)];
        SpanFamily<int, ListSet<int>> slice = problem.Candidates().Slice(ranks[0], ranks[1] - ranks[0]);

        // Long work stays off the grain's own scheduler.
        return Task.Run(() => problem.Solve(slice.Spans().GetEnumerator()));
    }

    private static BigInteger Rank(string text) => BigInteger.Parse(text, CultureInfo.InvariantCulture);
}
