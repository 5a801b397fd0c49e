using ListSets;

namespace Tour;

internal static class Itemsets
{
    public static void Run()
    {
        // begin-snippet: itemsets
        ListSet<string>[] baskets =
            [["bread", "milk", "eggs"], ["bread", "milk"], ["milk", "tea"], ["bread", "eggs", "milk"], ["tea"]];
        var buyers = ListSet.UnionAll(baskets).ToDictionary(
            item => item, item => Enumerable.Range(0, baskets.Length).Where(i => baskets[i].Contains(item)).ToListSet());

        var frequent = buyers.Keys.ToListSet().AllNonEmptySubsets()
            .Prune(items => ListSet.IntersectAll(items.ToArray().Select(item => buyers[item])).Count < 2)
            .ToListSet();
        Console.WriteLine(frequent.Maximal()); // {{bread, eggs, milk}, {tea}}
        Console.WriteLine(string.Join(" ", frequent.SubsetsOf(["eggs", "tea"]))); // {eggs} {tea}
        // end-snippet
    }
}
