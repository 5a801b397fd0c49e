using ListSets;

namespace Cluster;

/// <summary>Which subsets of some positive weights add up to a target?</summary>
[GenerateSerializer]
public sealed record SubsetSum(ListSet<int> Weights, int Target)
{
    /// <summary>Every machine builds the same family, so a range of ranks names the same rows on each.</summary>
    public SpanFamily<int, ListSet<int>> Candidates() => Weights.AllSubsets();

    public List<ListSet<int>> Solve(RowWalk<int> subsets)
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
        }
        return found;
    }
}
