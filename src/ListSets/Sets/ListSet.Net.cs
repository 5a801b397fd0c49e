namespace ListSets;

public sealed partial class ListSet<T> : IReadOnlySet<T>
{
    /// <summary>The set of the k elements at these indices. O(k), or one edit for each of a few left out.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The range is not inside the set.</exception>
    public ListSet<T> this[Range range]
    {
        get
        {
            int start = range.Start.GetOffset(Count), end = range.End.GetOffset(Count);
            if (start >= 0 && start <= end && end <= Count)
                return Subrange(start, end - start);
            throw new ArgumentOutOfRangeException(nameof(range), range, $"The range must lie inside 0..{Count}.");
        }
    }
}
