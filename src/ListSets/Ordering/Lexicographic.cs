namespace ListSets;

internal static class Lexicographic
{
    /// <summary>Element by element; a prefix comes before what it starts.</summary>
    public static int Compare<T>(ReadOnlySpan<T> left, ReadOnlySpan<T> right, InlineOrder<T> order)
    {
        Guard.StackFor<T>();
        int shared = Math.Min(left.Length, right.Length);
        for (int i = 0; i < shared; i++)
        {
            int sign = order.Compare(left[i], right[i]);
            if (sign != 0)
                return Math.Sign(sign);
        }
        return left.Length.CompareTo(right.Length);
    }
}
