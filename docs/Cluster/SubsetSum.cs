using ListSets;

namespace Cluster;

/// <summary>Which subsets of some positive weights add up to a target?</summary>
[GenerateSerializer]
public sealed record SubsetSum(ListSet<int> Weights, int Target)
{
    /// <summary>Every machine builds the same family, so a range of ranks names the same rows on each.</summary>
    public SpanFamily<int, ListSet<int>> Candidates() => Weights.AllSubsets();

    public List<ListSet<int>> Solve(RowWalk<int> subsets) => SolveUntil(subsets, CancellationToken.None).Found;

    /// <summary>Walks to the end, or until it is stopped. It always tries at least one row.</summary>
    public Findings SolveUntil(RowWalk<int> subsets, CancellationToken stop)
    {
        List<ListSet<int>> found = [];
        while (subsets.MoveNext())
        {
            int sum = 0;
            foreach (int weight in subsets.Current)
                sum += weight;
            if (sum == Target)
                found.Add([.. subsets.Current]);
            if (sum >= Target)
                subsets.Prune();

            if (stop.IsCancellationRequested && subsets.MoveNext())
                return new(found, FirstUntried: [.. subsets.Current]);
        }
        return new(found, FirstUntried: null);
    }
}

/// <summary>What a walk found, and the row to go on from if it was stopped.</summary>
[GenerateSerializer]
public sealed record Findings(List<ListSet<int>> Found, ListSet<int>? FirstUntried);
