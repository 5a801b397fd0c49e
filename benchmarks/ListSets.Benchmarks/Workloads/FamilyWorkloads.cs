using System.Collections.Immutable;
using MoreLinq.Extensions;

namespace ListSets.Benchmarks;

/// <summary>Walking every row of a family. Each entrant reads the length and the last element of each row.</summary>
internal static class FamilyWorkloads
{
    private const string Table = "Families";

    public static IEnumerable<Workload> All() => Rows().Select(row => row with { Pace = Pace.Long });

    private static IEnumerable<Workload> Rows()
    {
        ListSet<int> nine = Range(9), twenty = Range(20), twentyFour = Range(24);
        return
        [
            .. Walks("power set of 20", twenty.PowerSet(), Kept, () => twenty.Subsets()),
            .. Walks("8 of 24", twentyFour.AllSets(8), Kept, () => twentyFour.Subsets(8)),
            .. Walks("permutations of 9", Combinatorics.Permutations(nine), Kept, () => nine.Permutations()),
        ];
    }

    private static ListSet<int> Range(int count) => [.. Enumerable.Range(0, count)];

    private static Workload[] Walks<TRow>(
        string name, SpanFamily<int, TRow> family, Func<Family<TRow>, long> kept, Func<IEnumerable<IList<int>>> peerRows)
    {
        Entrant peer = Entrant.Peer("MoreLINQ", Trial.Of(() => Kept(peerRows())));
        return
        [
            new(Table, $"{name}, spans", Entrant.Ours(Trial.Of(() => Spans(family.Spans()))), peer) { Headline = true },
            new(Table, $"{name}, kept rows", Entrant.Ours(Trial.Of(() => kept(family))), peer),
        ];
    }

    private static long Spans(RowSpans<int> rows)
    {
        long sum = 0;
        foreach (ReadOnlySpan<int> row in rows)
            sum += row.IsEmpty ? 0 : row.Length + row[^1];
        return sum;
    }

    private static long Kept(Family<ListSet<int>> rows)
    {
        long sum = 0;
        foreach (ListSet<int> row in rows)
            sum += row.IsEmpty ? 0 : row.Count + row[^1];
        return sum;
    }

    private static long Kept(Family<ImmutableArray<int>> rows)
    {
        long sum = 0;
        foreach (ImmutableArray<int> row in rows)
            sum += row.IsEmpty ? 0 : row.Length + row[^1];
        return sum;
    }

    private static long Kept(IEnumerable<IList<int>> rows)
    {
        long sum = 0;
        foreach (IList<int> row in rows)
            sum += row.Count is > 0 and int count ? count + row[count - 1] : 0;
        return sum;
    }
}
