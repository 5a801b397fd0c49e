using static ListSets.Benchmarks.Inputs;

namespace ListSets.Benchmarks;

internal sealed record Position(int X, int Y, int Z) : ICopyable<Position>
{
    public static Position Draw(Random random) => new(random.Next(100), random.Next(100), random.Next(100));

    public Position Copy() => this with { };
}

/// <summary>
/// A breadth-first search in which each state leads to four others, so that three lookups in four succeed.
/// </summary>
internal static class SearchWorkloads
{
    private const string Table = "A search with a visited set, by number of states";

    private static readonly int[] Sizes = [1000, 30_000];

    public static IEnumerable<Workload> All() =>
    [
        .. Sizes.Select(n => Row(n, "records of three ints", Position.Draw)),
        .. Sizes.Select(n => Row(n, "records with a name", Literal.Draw)),
        .. Sizes.Select(n => Row(n, "strings", Text)),
        .. Sizes.Select(n => Row(n, "pairs of ints", random => (random.Next(1000), random.Next()))),
    ];

    private static Workload Row<T>(int n, string kind, Func<Random, T> value)
    {
        Trial ours = Trial.Rotating(Searches, GrowthWorkloads.OnListSets);
        Trial theirs = Trial.Rotating(Searches, GrowthWorkloads.OnHashSets);
        return Workload.AtSize(Table, $"visiting {kind}", n, Entrant.Ours(ours), Entrant.Hashed(theirs));

        IEnumerable<T[]> Searches()
        {
            var random = new Random(n);
            return Enumerable.Range(0, Math.Max(2, 20_000 / n)).Select(_ => Reached(Distinct(n, value, random), random));
        }
    }

    /// <summary>The states in the order in which the search comes upon them, each time as a new object.</summary>
    private static T[] Reached<T>(T[] states, Random random)
    {
        List<int> reached = [];
        HashSet<int> seen = [0];
        Queue<int> pending = new([0]);
        while (pending.TryDequeue(out int state))
        {
            int[] next =
                [(state + 1) % states.Length, .. Enumerable.Range(0, 3).Select(_ => random.Next(states.Length))];
            reached.AddRange(next);
            foreach (int unseen in next.Where(seen.Add))
                pending.Enqueue(unseen);
        }
        return [.. reached.Select(state => Fresh(states[state]))];
    }
}
