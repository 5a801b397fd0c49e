namespace ListSets.Benchmarks;

/// <summary>Subset queries on a set of sets, against the scan that a user would write.</summary>
internal static class InclusionWorkloads
{
    private const string Table = "Subset queries";

    public static IEnumerable<Workload> All() =>
    [
        Query("SubsetsOf 100 baskets, in 16,000 itemsets", Itemsets, () => Baskets(100, 9), findsSubsets: true),
        Query("SupersetsOf 100 baskets, in 16,000 itemsets", Itemsets, () => Baskets(100, 2), findsSubsets: false),
        Extreme("Minimal of 16,000 itemsets", Itemsets, isMinimal: true),
        Extreme("Maximal of 16,000 itemsets", Itemsets, isMinimal: false),
        Query("SubsetsOf, where each short run of sets fails late", Runs, () => [Range(40)], findsSubsets: true),
        Query("SupersetsOf the last item, which nothing skips", PowerSet, () => [[13]], findsSubsets: false),
        Extreme("Minimal, where the last set is in all others", WithOneInAll, isMinimal: true),
        Extreme("Maximal, where 100 sets share nearly all others", WithSharedCore, isMinimal: false),
    ];

    private static ListSet<int> Range(int count) => [.. Enumerable.Range(0, count)];

    private static ListSet<ListSet<int>> PowerSet() => Range(14).PowerSet().ToListSet();

    private static ListSet<ListSet<int>> Runs() =>
        [.. from set in Range(11).PowerSet() from last in Range(8) select set | Range(40)[20..] | [50 + last]];

    private static ListSet<ListSet<int>> WithOneInAll() => PowerSet().Image(set => set.Add(99));

    private static ListSet<ListSet<int>> WithSharedCore() => PowerSet() | Range(100).Select(i => Range(14).Add(20 + i));

    private static ListSet<ListSet<string>> Itemsets()
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, 16_000).Select(_ => Items(random, random.Next(2, 6)))];
    }

    private static ListSet<string>[] Baskets(int count, int size)
    {
        var random = new Random(2);
        return [.. Enumerable.Range(0, count).Select(_ => Items(random, size))];
    }

    private static ListSet<string> Items(Random random, int draws) =>
        [.. Enumerable.Range(0, draws).Select(_ => $"item {random.Next(300)}")];

    private static Workload Query<T>(
        string name, Func<ListSet<ListSet<T>>> sets, Func<ListSet<T>[]> queries, bool findsSubsets)
    {
        return findsSubsets
            ? Row(name, Each((all, q) => all.SubsetsOf(q)), Each((all, q) => all.Where(set => set.IsSubsetOf(q))))
            : Row(name, Each((all, q) => all.SupersetsOf(q)), Each((all, q) => all.Where(set => set.IsSupersetOf(q))));

        Trial Each(Func<ListSet<ListSet<T>>, ListSet<T>, IEnumerable<ListSet<T>>> find) => Trial.Of(
            () => (Sets: sets(), Queries: queries()), input => input.Queries.Sum(q => find(input.Sets, q).Count()));
    }

    private static Workload Extreme<T>(string name, Func<ListSet<ListSet<T>>> sets, bool isMinimal) => Row(
        name,
        Trial.Of(sets, all => isMinimal ? all.Minimal() : all.Maximal()),
        Trial.Of(sets, all => Survivors(all, isMinimal)));

    private static Workload Row(string name, Trial ours, Trial scan) =>
        new(Table, name, Entrant.Ours(ours), Entrant.Peer("a scan", scan));

    private static List<ListSet<T>> Survivors<T>(ListSet<ListSet<T>> sets, bool isMinimal)
    {
        List<ListSet<T>> kept = [];
        foreach (ListSet<T> set in sets.OrderBy(set => isMinimal ? set.Count : -set.Count))
        {
            if (!kept.Exists(other => isMinimal ? other.IsProperSubsetOf(set) : other.IsProperSupersetOf(set)))
                kept.Add(set);
        }
        return kept;
    }
}
