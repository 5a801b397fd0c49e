using System.Collections.Immutable;
using static ListSets.Benchmarks.Inputs;

namespace ListSets.Benchmarks;

/// <summary>
/// Objects that only OrderByHash can order: plain ones, those with a slow hash, and those that collide.
/// </summary>
internal static class IdentityWorkloads
{
    private const string Table = "Under OrderByHash, by size of set";

    public static IEnumerable<Workload> All() =>
    [
        .. Rows(8, "objects", _ => new object()),
        .. Rows(100, "objects", _ => new object()),
        .. Rows(2000, "objects", _ => new object()),
        .. Rows(8, "slow hashes", Fact.Draw),
        .. Rows(100, "slow hashes", Fact.Draw),
        .. Rows(2000, "colliding cells", GridCell.Draw),
    ];

    private static Workload[] Rows<T>(int n, string kind, Func<Random, T> draw)
    {
        IComparer<T> byHash = ListSet.OrderByHash<T>();
        return
        [
            Workload.AtSize(
                Table,
                $"setify {kind}",
                n,
                Entrant.Ours(Trial.Rotating(Pairs, pair => pair.Left.ToListSet(byHash))),
                Entrant.Hashed(Trial.Rotating(Pairs, pair => pair.Left.ToImmutableHashSet()))),
            Workload.AtSize(
                Table,
                $"union of {kind}",
                n,
                Entrant.Ours(Trial.OnPairs(Pairs, items => items.ToListSet(byHash), (a, b) => a | b)),
                Entrant.Hashed(Operation<T>.Union.OnHashed(Pairs, null))),
            Workload.AtSize(Table, $"1,000 Contains of {kind}", n, LookupWorkloads.Entrants(n, draw, byHash, null)),
        ];

        (T[] Left, T[] Right)[] Pairs() => Overlapping(n, draw, pairs: 20_000 / n);
    }

    /// <summary>Its hash reads four strings each time.</summary>
    private sealed class Fact(string[] words) : ICopyable<Fact>
    {
        private string[] Words => words;

        public static Fact Draw(Random random) => new([Text(random), Text(random), Text(random), Text(random)]);

        public Fact Copy() => new([.. words]);

        public override bool Equals(object? obj) => obj is Fact other && other.Words.SequenceEqual(words);

        public override int GetHashCode() => HashCode.Combine(words[0], words[1], words[2], words[3]);
    }

    /// <summary>A cell of a 100 by 100 grid, hashed as 31x + y.</summary>
    private sealed class GridCell(int x, int y) : ICopyable<GridCell>
    {
        private (int, int) At => (x, y);

        public static GridCell Draw(Random random) => new(random.Next(100), random.Next(100));

        public GridCell Copy() => new(x, y);

        public override bool Equals(object? obj) => obj is GridCell other && other.At == At;

        public override int GetHashCode() => (31 * x) + y;
    }
}
