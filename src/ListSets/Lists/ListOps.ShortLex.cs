namespace ListSets;

public static partial class ListOps
{
    /// <summary>
    /// An order on lists: null, then the shorter first, then element by element under the comparer or the default
    /// order. O(n) a comparison.
    /// </summary>
    public static IComparer<IEnumerable<T>> ShortLex<T>(IComparer<T>? comparer = null) =>
        new ShortLexOrder<T>(comparer ?? DefaultOrder<T>.Comparer);

    // A record, so that sets made with two calls of ShortLex have equal comparers.
    private sealed record ShortLexOrder<T>(IComparer<T> Elements) : IComparer<IEnumerable<T>>
    {
        public int Compare(IEnumerable<T>? x, IEnumerable<T>? y)
        {
            if (ReferenceEquals(x, y) || x is null || y is null)
                return (x is not null).CompareTo(y is not null);

            Guard.StackFor<T>();
            using IEnumerator<T> left = x.GetEnumerator(), right = y.GetEnumerator();
            int firstDifference = 0;
            while (left.MoveNext())
            {
                if (!right.MoveNext())
                    return 1;
                if (firstDifference == 0)
                    firstDifference = Elements.Compare(left.Current, right.Current);
            }
            return right.MoveNext() ? -1 : Math.Sign(firstDifference);
        }
    }
}
