using static ListSets.Benchmarks.Inputs;

namespace ListSets.Benchmarks;

/// <summary>The inputs that suit the lookup index and the pending edits worst, against the plain way.</summary>
internal static class CliffWorkloads
{
    private const string Table = "Worst cases, against the plain way";
    private const int Reads = 200;
    private const int Count = 700;

    public static IEnumerable<Workload> All() =>
    [
        Lookups("records with 2,000 characters", 1000, i => new Doc(i, Body(2000))).AsDetail(),
        Lookups("records with 50,000 characters", 1000, i => new Doc(i, Body(50_000))),
        Lookups("new sets of 10,000 ints", 100, i => Enumerable.Range(i, 10_000).ToListSet(), set => new(set))
            .AsDetail(),
        LongSpans(),
        Passes("IsSubsetOf", ByAdding, (set, plain) => set.IsSubsetOf(plain) ? 1 : 0),
        Passes("IntersectCount", ByAdding, (set, plain) => set.IntersectCount(plain)).AsDetail(),
        Passes("foreach", ByAdding, (set, _) => Sum(set)),
        Passes("foreach", FromBuilder, (set, _) => Sum(set), "a builder").AsDetail(),
        new(
            Table,
            "one foreach over 100,000 longs after 1,000 edits",
            Entrant.Ours(SumAfterEdits(set => set, renew: set => set[1..])),
            Entrant.Peer("made at once", SumAfterEdits(set => [.. set], renew: set => set))),
        new(
            Table,
            "Filter that keeps nothing, 1,000,000 ints and one Add",
            Entrant.Ours(KeepNothing(set => set.Add(-1))),
            Entrant.Peer("no Add", KeepNothing(set => set))) { IsDetail = true },
    ];

    private static string Body(int length) => new('x', length);

    private static Workload Lookups<T>(string kind, int n, Func<int, T> make, Func<T, T>? renew = null)
    {
        renew ??= value => value;
        return new(
            Table,
            $"{n:N0} Contains among {kind}",
            Entrant.Ours(Probe((set, value) => set.Contains(value))),
            Entrant.Peer("IndexOf", Probe((set, value) => set.IndexOf(value) >= 0)));

        // The probes are absent, since finding one means reading it all either way.
        Trial Probe(Func<ListSet<T>, T, bool> has) => Trial.Of(
            () => (Set: Values(0).ToListSet(), Probes: new Random(1).GetItems([.. Values(1)], n)),
            input => input.Probes.Count(probe => has(input.Set, renew(probe))));

        IEnumerable<T> Values(int first) => Enumerable.Range(0, n).Select(i => make((2 * i) + first));
    }

    private static Workload LongSpans()
    {
        return new(
            Table,
            "Contains of a span of 50,000 characters",
            Entrant.Ours(Probe((set, text) => set.Contains(text.AsSpan()))),
            Entrant.Peer("IndexOf", Probe((set, text) => set.IndexOf(text) >= 0)))
        { IsDetail = true };

        static Trial Probe(Func<ListSet<string>, string, bool> has) => Trial.Of(
            () => (Set: Distinct(1000, Text).ToListSet(), Probes: Distinct(100, random => Text(random) + Body(50_000))),
            input => input.Probes.Count(probe => has(input.Set, probe)));
    }

    // Each call makes a new version, which nobody has read. Cutting a range does not read the old one.
    private static Workload Passes(
        string name,
        Func<long[], ListSet<long>> make,
        Func<ListSet<long>, ListSet<long>, long> read,
        string source = "Add")
    {
        return new(
            Table,
            $"{name}, {Reads} times on {Count} longs from {source}",
            Entrant.Ours(Reading(make, set => set[1..])),
            Entrant.Peer("made at once", Reading(values => values.ToListSet(), set => set)));

        Trial Reading(Func<long[], ListSet<long>> create, Func<ListSet<long>, ListSet<long>> renew) => Trial.Of(
            () => (Set: create(Distinct(Count, Long)), Plain: Distinct(Count, Long).ToListSet()),
            input =>
            {
                ListSet<long> version = renew(input.Set);
                return Enumerable.Range(0, Reads).Sum(_ => read(version, input.Plain));
            });
    }

    private static ListSet<long> ByAdding(long[] values) =>
        values.Aggregate(ListSet<long>.Empty, (set, value) => set.Add(value));

    private static ListSet<long> FromBuilder(long[] values)
    {
        ListSet<long>.Builder builder = ListSet.CreateBuilder<long>();
        Array.ForEach(values, value => builder.Add(value));
        return builder.ToImmutable();
    }

    private static long Sum(ListSet<long> set)
    {
        long sum = 0;
        foreach (long item in set)
            sum += item >> 16;
        return sum >> 16;
    }

    private static Trial SumAfterEdits(
        Func<ListSet<long>, ListSet<long>> prepare, Func<ListSet<long>, ListSet<long>> renew) => Trial.Of(
            () => prepare(Distinct(1000, Long).Aggregate(Distinct(Large, Long).ToListSet(), (set, x) => set.Add(x))),
            set => Sum(renew(set)));

    private static Trial KeepNothing(Func<ListSet<int>, ListSet<int>> edit) =>
        Trial.Of(() => edit([.. Enumerable.Range(0, 1_000_000)]), set => set.Filter(item => item == int.MinValue));

    internal sealed record Doc(int Id, string Body);
}
