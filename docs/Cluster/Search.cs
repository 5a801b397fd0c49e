using System.Numerics;
using ListSets;

namespace Cluster;

/// <summary>
/// Hands out the slices, splits those that run long, retries those that are lost, and joins the results in rank order.
/// </summary>
public sealed class Search(IGrainFactory grains, Action<double> showProgress)
{
    private const int Slices = 64;
    private const int MaxCallsAtOnce = 8;
    private const int MaxAttempts = 10;

    public async Task<List<ListSet<int>>> Run(SubsetSum problem)
    {
        BigInteger count = problem.Candidates().Count;
        using var calls = new SemaphoreSlim(MaxCallsAtOnce);
        object progressLock = new();
        int done = 0;
        return Joined(await Task.WhenAll(Enumerable.Range(0, Slices).Select(async index =>
        {
            List<ListSet<int>> found = await Between(count * index / Slices, count * (index + 1) / Slices);
            lock (progressLock)
                showProgress((double)++done / Slices);
            return found;
        })));

        // What is left of a slice that ran out of time is shared between two grains.
        async Task<List<ListSet<int>>> Between(BigInteger start, BigInteger end)
        {
            Findings findings = await Retrying($"{start}..{end}", problem, calls);
            if (findings.FirstUntried is not ListSet<int> row)
                return findings.Found;

            BigInteger next = problem.Candidates().RankOf(row);
            BigInteger middle = (next + end) / 2;
            return Joined([findings.Found, .. await Task.WhenAll(Between(next, middle), Between(middle, end))]);
        }
    }

    private static List<ListSet<int>> Joined(List<ListSet<int>>[] parts) => [.. parts.SelectMany(found => found)];

    // Once the cluster knows that a silo is dead, Orleans places the grain on another.
    private async Task<Findings> Retrying(string ranks, SubsetSum problem, SemaphoreSlim calls)
    {
        for (int attempt = 1; ; attempt++)
        {
            await calls.WaitAsync();
            try
            {
                return await grains.GetGrain<ISliceGrain>(ranks).Search(problem);
            }
            catch (Exception lost) when (lost is OrleansException or TimeoutException && attempt < MaxAttempts)
            {
                await Task.Delay(TimeSpan.FromSeconds(attempt));
            }
            finally
            {
                calls.Release();
            }
        }
    }
}
