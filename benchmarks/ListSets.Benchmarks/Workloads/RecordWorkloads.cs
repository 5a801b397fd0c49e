using static ListSets.Benchmarks.Inputs;

namespace ListSets.Benchmarks;

/// <summary>Records with no order of their own, against other element types in a ListSet.</summary>
internal static class RecordWorkloads
{
    private const string Table = "Plain records, against other elements of a ListSet";
    private const string HandWritten = "hand-written CompareTo";

    public static IEnumerable<Workload> All() => Rows().Select(row => row.AsDetail());

    private static Workload[] Rows() =>
    [
        .. Rows("records", Plain.Draw, Ordered.Draw),
        .. Rows("record structs", PlainStruct.Draw, OrderedStruct.Draw),
        new(
            Table,
            "100,000 sets of 5 records into a HashSet",
            Entrant.Ours(SetsAsKeys((x, y) => new Plain(x, y))),
            Entrant.Peer("tuples", SetsAsKeys((x, y) => (x, y)))),
    ];

    private static Workload[] Rows<T, TOrdered>(string kind, Func<Random, T> plain, Func<Random, TOrdered> ordered) =>
    [
        new(Table, $"setify, 100,000 {kind}", Entrant.Ours(Setify(plain)), Entrant.Peer(HandWritten, Setify(ordered))),
        new(Table, $"union, 100,000 {kind}", Entrant.Ours(Union(plain)), Entrant.Peer(HandWritten, Union(ordered))),
    ];

    private static Trial Setify<T>(Func<Random, T> value) =>
        Trial.Rotating(() => Draws(Large, value), pair => pair.Left.ToListSet());

    private static Trial Union<T>(Func<Random, T> value) =>
        Trial.OnPairs(() => Draws(Large, value), items => items.ToListSet(), (a, b) => a | b);

    // The sets are made anew each time, since a set keeps its hash.
    private static Trial SetsAsKeys<T>(Func<int, int, T> cell) => Trial.Of(
        () => Enumerable.Range(0, 36).Select(i => cell(i / 6, i % 6)).ToListSet().AllSets(5).Slice(0, Large),
        sets => sets.ToHashSet());
}
