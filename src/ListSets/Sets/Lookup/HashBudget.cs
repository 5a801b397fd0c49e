namespace ListSets;

/// <summary>How much of each element an index may read.</summary>
internal static class HashBudget
{
    private const int MinPairsTried = 4;
    private const int MaxPairsTried = 16;

    /// <summary>The states that a hash can start from, the cheapest first.</summary>
    public static readonly HashState[] Steps =
    [
        HashState.Bounded(4), HashState.Bounded(8), HashState.Bounded(16), HashState.Bounded(32),
        HashState.Bounded(HashState.MaxBudget), HashState.Bounded(HashState.MaxBudget).WithLargeSets(),
    ];

    /// <summary>
    /// Whether most of a sample of neighbours tie. That rules a budget out before a table is made. It cannot rule one
    /// in: texts with one long start differ from their neighbours in length, and yet tie with all the others.
    /// </summary>
    public static bool IsHopeless<T>(HashState start, InlineHash<T> hasher, T[] sorted)
    {
        int pairs = Math.Min(MaxPairsTried, MinPairsTried + (sorted.Length / 128));
        int stride = sorted.Length / pairs;
        int ties = 0;
        for (int i = 0; i < pairs * stride; i += stride)
            ties += hasher.Of(start, sorted[i]).Value == hasher.Of(start, sorted[i + 1]).Value ? 1 : 0;
        return ties > pairs * 3 / 4;
    }
}
