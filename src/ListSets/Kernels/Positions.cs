namespace ListSets;

/// <summary>Arithmetic on ascending lists of indices.</summary>
internal static class Positions
{
    // The JIT knows the class of what a read-only static holds, and inlines its search.
    private static readonly Kernel<int> Integers = Kernel<int>.Default;

    /// <summary>The index of the value, or the complement of the index it would have.</summary>
    public static int Search(ReadOnlySpan<int> sorted, int value) =>
        sorted.IsEmpty ? ~0 : Integers.Search(sorted, value);

    /// <summary>The index that a search gave, whether or not it found the value.</summary>
    public static int InsertionPoint(int found) => found >= 0 ? found : ~found;

    /// <summary>The index of the first element above the value that a search was for.</summary>
    public static int After(int found) => found >= 0 ? found + 1 : ~found;

    /// <summary>The index that has <paramref name="rank"/> others below it, not counting the removed ones.</summary>
    public static int Survivor(ReadOnlySpan<int> removed, int rank)
    {
        // There are removed[i] - i survivors below the i-th removed index.
        int low = 0, high = removed.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (removed[middle] - middle <= rank)
                low = middle + 1;
            else
                high = middle;
        }
        return rank + low;
    }

    public static bool Ascend(ReadOnlySpan<int> indices)
    {
        for (int i = 1; i < indices.Length; i++)
        {
            if (indices[i - 1] >= indices[i])
                return false;
        }
        return true;
    }
}
