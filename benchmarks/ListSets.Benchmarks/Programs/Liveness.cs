using System.Collections.Immutable;

namespace ListSets.Benchmarks;

/// <summary>Finds the variables that are live at each block of a random flow graph, and counts them.</summary>
internal static class Liveness
{
    private const int Blocks = 300;

    public static Block[] Graph()
    {
        var random = new Random(1);
        string[] names = [.. Enumerable.Range(0, Blocks).Select(i => $"v{i}")];
        return [.. Enumerable.Range(0, Blocks).Select(i => new Block(Near(i, 3), Near(i, 3), Next(i)))];

        string[] Near(int block, int count) => random.GetItems(names.Skip(block - 8).Take(16).ToArray(), count);

        int[] Next(int block) => block == Blocks - 1
            ? []
            : [block + 1, Math.Clamp(block + random.Next(-6, 7), 0, Blocks - 1)];
    }

    public static int OnListSets(Block[] graph) => Solve(graph, names => names.ToListSet());

    public static int OnTrees(Block[] graph) =>
        Solve(graph, names => names.ToImmutableSortedSet(StringComparer.Ordinal));

    public static int OnHashSets(Block[] graph) => Solve(graph, names => names.ToImmutableHashSet());

    private static int Solve(Block[] graph, Func<string[], IImmutableSet<string>> create)
    {
        var uses = Array.ConvertAll(graph, block => create(block.Uses));
        var defines = Array.ConvertAll(graph, block => create(block.Defines));
        var live = Array.ConvertAll(graph, _ => create([]));
        IImmutableSet<string> none = create([]);
        for (bool changed = true; changed;)
        {
            changed = false;
            for (int i = graph.Length - 1; i >= 0; i--)
            {
                var after = graph[i].Successors.Aggregate(none, (union, next) => union.Union(live[next]));
                var before = after.Except(defines[i]).Union(uses[i]);
                changed |= !before.SetEquals(live[i]);
                live[i] = before;
            }
        }
        return live.Sum(set => set.Count);
    }

    internal sealed record Block(string[] Uses, string[] Defines, int[] Successors);
}
