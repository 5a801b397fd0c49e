using System.Numerics;
using ListSets;

namespace Cluster;

/// <summary>Hands out the slices, retries those that are lost, and joins the results in rank order.</summary>
public sealed class Search(IGrainFactory grains, Action<double> showProgress)
{
    private const int Slices = 64;
    private const int MaxAttempts = 10;

    public async Task<List<ListSet<int>>> Run(SubsetSum problem)
    {
        BigInteger count = problem.Candidates().Count;
        var results = new List<ListSet<int>>[Slices];
        int done = 0;
        await Parallel.ForAsync(0, Slices, new ParallelOptions { MaxDegreeOfParallelism = 8 }, async (index, _) =>
        {
            results[index] = await Retrying($"{count * index / Slices}..{count * (index + 1) / Slices}", problem);
            lock (results)
                showProgress((double)++done / Slices);
        });
        return [.. results.SelectMany(found => found)];
    }

    // Once the cluster knows that a silo is dead, Orleans places the grain on another.
    private async Task<List<ListSet<int>>> Retrying(string ranks, SubsetSum problem)
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                return await grains.GetGrain<ISliceGrain>(ranks).Search(problem);
            }
            catch (Exception lost) when (lost is OrleansException or TimeoutException && attempt < MaxAttempts)
            {
                await Task.Delay(TimeSpan.FromSeconds(attempt));
            }
        }
    }
}
