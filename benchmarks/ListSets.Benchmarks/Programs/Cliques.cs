namespace ListSets.Benchmarks;

/// <summary>Counts a graph's maximal cliques by Bron and Kerbosch's algorithm, with a pivot.</summary>
internal static class Cliques
{
    private const int Nodes = 1500;

    /// <summary>Each node's neighbours. Most are near it, as in a social network, and a few are anywhere.</summary>
    public static int[][] Graph()
    {
        var random = new Random(1);
        List<int>[] neighbours = [.. Enumerable.Range(0, Nodes).Select(_ => new List<int>())];
        for (int node = 0; node < Nodes; node++)
        {
            for (int other = node + 1; other < Nodes; other++)
            {
                if (random.Next(1000) >= (other - node <= 25 ? 550 : 4))
                    continue;
                neighbours[node].Add(other);
                neighbours[other].Add(node);
            }
        }
        return [.. neighbours.Select(list => list.ToArray())];
    }

    public static int OnListSets(int[][] graph) =>
        Count(Array.ConvertAll(graph, nodes => nodes.ToListSet()), Enumerable.Range(0, Nodes).ToListSet(), []);

    public static int OnHashSets(int[][] graph) =>
        Count(Array.ConvertAll(graph, nodes => nodes.ToHashSet()), Enumerable.Range(0, Nodes).ToHashSet(), []);

    private static int Count(ListSet<int>[] neighbours, ListSet<int> candidates, ListSet<int> done)
    {
        if (candidates.IsEmpty)
            return done.IsEmpty ? 1 : 0;

        int pivot = candidates.Concat(done).MaxBy(node => candidates.IntersectCount(neighbours[node])), cliques = 0;
        foreach (int node in candidates - neighbours[pivot])
        {
            cliques += Count(neighbours, candidates & neighbours[node], done & neighbours[node]);
            candidates = candidates.Remove(node);
            done = done.Add(node);
        }
        return cliques;
    }

    private static int Count(HashSet<int>[] neighbours, HashSet<int> candidates, HashSet<int> done)
    {
        if (candidates.Count == 0)
            return done.Count == 0 ? 1 : 0;

        int pivot = candidates.Concat(done).MaxBy(node => Shared(candidates, neighbours[node]).Count()), cliques = 0;
        foreach (int node in candidates.Where(node => !neighbours[pivot].Contains(node)).ToArray())
        {
            cliques += Count(neighbours, [.. Shared(candidates, neighbours[node])], [.. Shared(done, neighbours[node])]);
            candidates.Remove(node);
            done.Add(node);
        }
        return cliques;
    }

    private static IEnumerable<int> Shared(HashSet<int> a, HashSet<int> b) =>
        a.Count <= b.Count ? a.Where(b.Contains) : b.Where(a.Contains);
}
