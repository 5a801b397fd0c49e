namespace ListSets;

/// <summary>Chooses how much of each element an index reads: about as much as a search must.</summary>
internal static class HashBudget
{
    private const int Least = 4;
    private const int Most = 64;
    private const int MaxPairsTried = 64;

    /// <summary>The state that each hash starts from, or null if no budget tells most of the items apart.</summary>
    public static long? Choose<T>(Func<long, T, long> hashOf, T[] sorted)
    {
        // Neighbours share the longest start, so they are the hardest pairs.
        int pairs = Math.Min(MaxPairsTried, sorted.Length / 2);
        int stride = sorted.Length / pairs;
        for (int budget = Least; ; budget *= 2)
        {
            long start = HashState.Bounded(budget);
            int ties = 0;
            for (int i = 0; i < pairs * stride; i += stride)
                ties += (int)hashOf(start, sorted[i]) == (int)hashOf(start, sorted[i + 1]) ? 1 : 0;

            if (ties <= pairs / 32)
                return start;
            if (budget == Most)
                return ties <= pairs / 2 ? start : null;
        }
    }
}
