namespace ListSets.Benchmarks;

/// <summary>Counts frequent itemsets by Zaki's Eclat, which intersects the sets of baskets that hold each item.</summary>
internal static class Eclat
{
    private const int MinSupport = 8;

    /// <summary>For each of 120 items, which of 3,000 baskets hold it. Early items are the popular ones.</summary>
    public static int[][] BasketsByItem()
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, 120).Select(Buyers).Reverse()];

        int[] Buyers(int item) => [.. Enumerable.Range(0, 3000).Where(_ => random.Next(item + 6) < 2)];
    }

    public static int OnListSets(int[][] items) => Count([.. items.Select(baskets => baskets.ToListSet())]);

    public static int OnHashSets(int[][] items) => Count([.. items.Select(baskets => baskets.ToHashSet())]);

    private static int Count(List<ListSet<int>> frequent) => frequent.Count + frequent
        .Select((baskets, i) => frequent.Skip(i + 1).Select(other => baskets & other))
        .Sum(longer => Count([.. longer.Where(baskets => baskets.Count >= MinSupport)]));

    private static int Count(List<HashSet<int>> frequent) => frequent.Count + frequent
        .Select((baskets, i) => frequent.Skip(i + 1).Select(other => baskets.Where(other.Contains).ToHashSet()))
        .Sum(longer => Count([.. longer.Where(baskets => baskets.Count >= MinSupport)]));
}
