using System.Collections.Immutable;
using ListSets;

namespace Tour;

internal static class TestMatrix
{
    public static void Run()
    {
        // begin-snippet: test-matrix
        string[][] parameters =
        [
            ["linux", "macos", "windows"], ["chrome", "edge", "firefox", "safari"], ["x64", "arm64"],
            ["postgres", "sqlite", "sqlserver"],
            .. "abcdefghijklmnop".Select(flag => new[] { $"{flag}=off", $"{flag}=on", $"{flag}=auto" }),
        ];
        var allowed = Combinatorics.CrossProduct(parameters)
            .Constrain([0, 1], row => row is not ["linux" or "windows", "safari"])
            .Constrain([2, 3], row => row is not ["arm64", "sqlserver"])
            .Constrain([4, 19], row => row is not ["a=on", "p=on"]);

        // Each value belongs to one parameter, so two values make a pair.
        var slotOf = parameters.Index().SelectMany(p => p.Item.Select(value => (value, p.Index))).ToDictionary();
        ListSet<ListSet<string>> PairsIn(IEnumerable<string> values) => values.ToListSet().AllSets(2).ToListSet();
        Family<ImmutableArray<string>> RunsWith(ListSet<string> pair) =>
            allowed.Constrain(pair.Select(value => slotOf[value]), row => row.SequenceEqual(pair.AsSpan()));

        var possible = PairsIn(slotOf.Keys).Filter(pair => RunsWith(pair).Any());
        var random = new Random(1);
        List<ImmutableArray<string>> runs = [];
        for (var untested = possible; !untested.IsEmpty; untested -= PairsIn(runs[^1]))
        {
            var candidates = RunsWith(untested.Min).InRandomOrder(random).Take(50);
            runs.Add(candidates.MaxBy(run => PairsIn(run).IntersectCount(untested)));
        }

        bool isCovered = ListSet.UnionAll(runs.Select(run => PairsIn(run))) == possible;
        Console.WriteLine($"{runs.Count} of {allowed.Count} runs"); // 28 of 1913187600 runs
        Console.WriteLine($"They cover all {possible.Count} pairs: {isCovered}"); // They cover all 1705 pairs: True
        // end-snippet
        runs.ForEach(run => Console.WriteLine($"  {string.Join(' ', run)}"));
    }
}
