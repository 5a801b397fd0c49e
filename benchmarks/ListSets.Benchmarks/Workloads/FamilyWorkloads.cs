using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using MoreLinq.Extensions;
using static ListSets.Combinatorics;

namespace ListSets.Benchmarks;

/// <summary>Making a family and walking it. Each entrant reads the length and the last element of each row.</summary>
/// <remarks>Each loop is compiled by itself, as in a user's method, and not inside the lambda that calls it.</remarks>
internal static class FamilyWorkloads
{
    private const string Table = "Families";

    public static IEnumerable<Workload> All() => Rows().Select(row => row with { Pace = Pace.Long });

    private static IEnumerable<Workload> Rows()
    {
        ListSet<int> five = Range(5), nine = Range(9), twenty = Range(20);
        List<int> fewItems = [.. five], digits = [.. Range(10)], items = [.. Range(24)], thousand = [.. Range(1000)];
        List<int> list = [.. twenty];
        Workload powerSet = Row("power set of 20, spans", () => Spans(twenty.PowerSet()), () => Kept(twenty.Subsets()));
        Entrant bitmask = Entrant.Reference("Bitmask loop", Trial.Of(() => twenty.ToArray(), all => Bitmasks(all)));
        return
        [
            powerSet with { Entrants = [.. powerSet.Entrants, bitmask], Headline = true },
            Row("power set of 20, kept rows", () => Kept(twenty.PowerSet()), () => Kept(twenty.Subsets())),
            Row("Subsets of a list of 20, spans", () => Spans(Subsets(list)), () => Kept(list.Subsets())),
            Row("Subsets of a list of 20, kept rows", () => Kept(Subsets(list)), () => Kept(list.Subsets())),
            Row("AllSubsets of 20, spans", () => Spans(twenty.AllSubsets()), () => Kept(twenty.Subsets())).AsDetail(),
            Row("8 of 24, spans", () => Spans(Combinations(items, 8)), () => Kept(items.Subsets(8))).AsDetail(),
            Row("8 of 24, kept rows", () => Kept(Combinations(items, 8)), () => Kept(items.Subsets(8))).AsDetail(),
            Row("permutations of 9, spans", () => Spans(Permutations(nine)), () => Kept(nine.Permutations()))
                with { Headline = true },
            Row("permutations of 9, kept rows", () => Kept(Permutations(nine)), () => Kept(nine.Permutations())),
            Row("6 digits of 10, spans", () => Spans(CartesianPower(digits, 6)), () => SixOf(digits)),
            Row("power set of 5, spans", () => Spans(five.PowerSet()), () => Kept(five.Subsets())).AsDetail(),
            Row("2 of 5, kept rows", () => Kept(Combinations(fewItems, 2)), () => Kept(fewItems.Subsets(2))),
            Row(
                "CrossProduct of 1,000 by 1,000, as tuples",
                () => Pairs(CrossProduct(thousand, thousand)),
                () => Pairs(thousand.Cartesian(thousand, (x, y) => (x, y)))),
            BestRound("the best round for 16 players, pruned at a rematch", isBounded: false),
            BestRound("the best round for 16 players, by branch and bound", isBounded: true),
            new(
                Table,
                "pairings of 12, spans",
                Entrant.Ours(Trial.Of(() => Spans(Groupings(Range(12), 2)))),
                Entrant.Peer(
                    "PartitionsIntoBlocksOf", Trial.Of(() => Range(12).PartitionsIntoBlocksOf(2).Count(_ => true)))),
            Sample("one random round of 1,000 players", 1000, set => Groupings(set, 2), 1),
            Sample("one random 3 to 4 of 5,000 items", 5000, set => set.AllSubsets(3, 4), 1),
            Sample("1,000 random pairs of 1,000,000 items", 1_000_000, set => set.AllSets(2), 1000),
            Sample("one random order of 100,000 items", 100_000, Permutations, 1),
            Sample("one random derangement of 10,000 items", 10_000, Derangements, 1).AsDetail(),
            Sample("one random order of 10,000 letters", 10_000, set => DistinctPermutations(set.Select(Letter)), 1)
                .AsDetail(),
            Sample("one random pairing of 10,000 items", 10_000, set => set.PartitionsIntoBlocksOf(2), 1).AsDetail(),
        ];
    }

    private static ListSet<int> Range(int count) => [.. Enumerable.Range(0, count)];

    private static Workload BestRound(string name, bool isBounded)
    {
        return new(
            Table,
            name,
            Entrant.Ours(Trial.Rotating(Tournaments, tournament => tournament.OnGroupings())),
            Entrant.Peer("a recursion by hand", Trial.Rotating(Tournaments, tournament => tournament.ByHand())));

        IEnumerable<Tournament> Tournaments() =>
            Enumerable.Range(0, isBounded ? 4 : 1).Select(seed => new Tournament(seed, isBounded));
    }

    private static char Letter(int index) => (char)('a' + (index % 26));

    private static Workload Row(string name, TimedCode ours, TimedCode moreLinq) =>
        new(Table, name, Entrant.Ours(Trial.Of(ours)), Entrant.Peer("MoreLINQ", Trial.Of(moreLinq)));

    private static Workload Sample<TRow>(string name, int n, Func<ListSet<int>, Family<TRow>> generate, int rows) =>
        new("Ranks", name, Entrant.Ours(Trial.Of(() => Range(n), set => generate(set).Sample(rows, new(1)).ToArray())));

    private static long SixOf(List<int> items) =>
        items.Cartesian(items, items, items, items, items, (_, _, _, _, _, last) => 6L + last).Sum();

    // The loop that users write by hand: it tests every bit, and gathers the subset in a buffer.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Bitmasks(int[] items)
    {
        Span<int> row = new int[items.Length];
        long sum = 0;
        for (int mask = 0; mask < 1 << items.Length; mask++)
        {
            int length = 0;
            for (int i = 0; i < items.Length; i++)
            {
                if ((mask & (1 << i)) != 0)
                    row[length++] = items[i];
            }
            sum += length == 0 ? 0 : length + row[length - 1];
        }
        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Pairs(IEnumerable<(int, int)> pairs)
    {
        long sum = 0;
        foreach ((int x, int y) in pairs)
            sum += x + y;
        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static long Spans<TRow>(SpanFamily<int, TRow> family)
    {
        long sum = 0;
        foreach (ReadOnlySpan<int> row in family.Spans())
            sum += row.IsEmpty ? 0 : row.Length + row[^1];
        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Kept(Family<ListSet<int>> rows)
    {
        long sum = 0;
        foreach (ListSet<int> row in rows)
            sum += row.IsEmpty ? 0 : row.Count + row[^1];
        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Kept(Family<ImmutableArray<int>> rows)
    {
        long sum = 0;
        foreach (ImmutableArray<int> row in rows)
            sum += row.IsEmpty ? 0 : row.Length + row[^1];
        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Kept(IEnumerable<IList<int>> rows)
    {
        long sum = 0;
        foreach (IList<int> row in rows)
            sum += row.Count is > 0 and int count ? count + row[count - 1] : 0;
        return sum;
    }
}
