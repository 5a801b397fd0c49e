using static ListSets.Combinatorics;

namespace ListSets.Benchmarks;

/// <summary>Many exclusions, put on a family in a plain loop and then counted.</summary>
internal static class CatalogueWorkloads
{
    private const string Table = "Exclusions";

    public static IEnumerable<Workload> All() =>
    [
        Row("as subsets", catalogue => catalogue.AsSubsets().Count) with { Headline = true },
        Row("as a product", catalogue => catalogue.AsProduct().Count),
        new(Table, "50,000 items that each need the one before", Entrant.Ours(Trial.Of(() => Chain(50_000).Count))),
        new(Table, "5 of 80 items, with 200 random pairs excluded", Entrant.Ours(Trial.Of(() => Hands().Count))),
        new(
            Table,
            "a chained rule that changes nothing",
            Entrant.Ours(Trial.Of(Multiples, family => family.Constrain(0, (_, _) => 0, _ => true))),
            Entrant.Peer("the rule before it", Trial.Of(Multiples))),
    ];

    private static Workload Row(string form, Func<Catalogue, object> count) => new(
        Table,
        $"a catalogue of 300 options and 1,500 rules, {form}",
        Entrant.Ours(Trial.Of(() => Catalogue.OfParts(30), count)),
        Entrant.Peer("DecisionDiagrams", Trial.Of(() => Catalogue.OfParts(30).Checked(), all => all.CountByPeer())),
        Entrant.Peer(
            "DecisionDiagrams, rules sorted",
            Trial.Of(() => Catalogue.OfParts(30).LastRulesFirst(), all => all.CountByPeer())));

    private static SpanFamily<int, ListSet<int>> Chain(int items) => Enumerable.Range(1, items - 1).Aggregate(
        Enumerable.Range(0, items).ToListSet().AllSubsets(),
        (family, item) => family.Exclude([item], unless: [item - 1]));

    private static SpanFamily<int, ListSet<int>> Hands()
    {
        ListSet<int> items = [.. Enumerable.Range(0, 80)];
        return items.AllSets(2).Sample(200, new Random(1))
            .Aggregate(items.AllSets(5), (family, pair) => family.Exclude(pair));
    }

    private static SpanFamily<int, System.Collections.Immutable.ImmutableArray<int>> Multiples() =>
        CartesianPower(Enumerable.Range(0, 10), 200)
            .Constrain(0, (rest, digit) => ((10 * rest) + digit) % 97, rest => rest == 0);
}
