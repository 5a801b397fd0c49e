using System.Collections.Immutable;
using MoreLinq.Extensions;

namespace ListSets.Benchmarks;

/// <summary>Walking every row of a family. Each entrant reads the length and the last element of each row.</summary>
internal static class FamilyWorkloads
{
    private const string Table = "Families";

    public static IEnumerable<Workload> All()
    {
        ListSet<int> nine = [.. Enumerable.Range(0, 9)], twenty = [.. Enumerable.Range(0, 20)], twentyFour = [.. Enumerable.Range(0, 24)];
        var permutations = Combinatorics.Permutations(nine);
        return
        [
            .. Walks("power set of 20", twenty.PowerSet(), Kept, () => twenty.Subsets(), 20, 1.5),
            .. Walks("8 of 24", twentyFour.AllSets(8), Kept, () => twentyFour.Subsets(8), 8, 1.5),
            .. Walks("permutations of 9", permutations, Kept, () => nine.Permutations(), 5, 1),
            new("Two cores", "ForEachParallel, summing each subset of 24", [Entrant.Ours(OnCores(twentyFour, 2)), new("one core", Role.Peer, OnCores(twentyFour, 1))]),
        ];
    }

    private static Workload[] Walks<TRow>(
        string name, SpanFamily<int, TRow> family, Func<Family<TRow>, long> walkKept, Func<IEnumerable<IList<int>>> peerRows, double spansTarget, double keptTarget)
    {
        var peer = new Entrant("MoreLINQ", Role.Peer, () => () => Kept(peerRows()));
        return
        [
            new(Table, $"{name}, spans", [Entrant.Ours(() => () => Spans(family.Spans())), peer], spansTarget, Headline: true),
            new(Table, $"{name}, kept rows", [Entrant.Ours(() => () => walkKept(family)), peer], keptTarget),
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

    private static Func<Func<object?>> OnCores(ListSet<int> set, int cores) => () => () =>
    {
        int hits = 0;
        set.PowerSet().ForEachParallel(
            row =>
            {
                int sum = 0;
                foreach (int item in row)
                    sum += item;
                if (sum == 30)
                    Interlocked.Increment(ref hits);
            },
            new ParallelOptions { MaxDegreeOfParallelism = cores });
        return hits;
    };
}
