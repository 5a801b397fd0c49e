using System.Collections.Immutable;
using Options = ListSets.SpanFamily<int, ListSets.ListSet<int>>;

namespace ListSets.Benchmarks;

/// <summary>
/// Questions about a family that is already built: beside the LINQ that defines them, at a size that LINQ can finish,
/// and then at a usual size and at ten times that.
/// </summary>
internal static class QuestionWorkloads
{
    private const string Table = "Questions";

    public static IEnumerable<Workload> All() =>
    [
        BesideLinq("the ten cheapest rows", Cheapest, family => family.OrderBy(row => row.Sum(Price)).Take(10).ToList()),
        BesideLinq(
            "the options left after a choice",
            OptionsLeft,
            family => family.Where(row => row.Contains(1)).SelectMany(row => row).CountBy(option => option).ToList()),
        .. UsualAndTenfold(30).Select(parts => Alone("the ten cheapest rows", parts, Cheapest)),
        .. UsualAndTenfold(30).Select(parts => Alone("the options left after a choice", parts, OptionsLeft)),
        .. UsualAndTenfold(50)
            .Select(slots => OnSettings("counting the values in each of", slots, all => all.CountBySlot())),
        .. UsualAndTenfold(50).Select(slots => OnSettings("covering all pairs of", slots, all => all.CoverPairs())),
    ];

    private static int[] UsualAndTenfold(int size) => [size, 10 * size];

    private static long Price(int option) => option * 7919 % 1000;

    private static object Cheapest(Options family) => family.OrderBySum(Price).Take(10).ToList();

    private static object OptionsLeft(Options family) => family.Containing(1).CountByItem();

    private static Workload BesideLinq(string question, Func<Options, object> ours, Func<Options, object> linq) =>
        new(Table, $"{question}, 50 options", Entrant.Ours(On(5, ours)), Entrant.Peer("LINQ", On(5, linq)));

    private static Workload Alone(string question, int parts, Func<Options, object> ask) =>
        new(Table, $"{question}, {10 * parts:N0} options", Entrant.Ours(On(parts, ask)));

    private static Trial On(int parts, Func<Options, object> ask) =>
        Trial.Of(() => Catalogue.OfParts(parts).AsSubsets(), ask);

    private static Workload OnSettings(
        string question, int slots, Func<SpanFamily<int, ImmutableArray<int>>, object> ask) =>
        new(Table, $"{question} {slots} settings", Entrant.Ours(Trial.Of(() => Settings(slots), ask)));

    // Each setting has two to five values, and every fifth has one that clashes with a value of a later setting.
    private static SpanFamily<int, ImmutableArray<int>> Settings(int slots)
    {
        var all = Combinatorics.CrossProduct(
            Enumerable.Range(0, slots).Select(slot => Enumerable.Range(10 * slot, 2 + (slot % 4))));
        for (int slot = 0; slot + 7 < slots; slot += 5)
            all = all.Exclude([10 * slot, (10 * (slot + 7)) + 1]);
        return all;
    }
}
