namespace ListSets;

public static partial class ListSet
{
    /// <summary>
    /// Whether the set has this text. Under the default order or <see cref="StringComparer.OrdinalIgnoreCase"/> it
    /// makes no string. O(log n), or O(1) if asked often.
    /// </summary>
    public static bool Contains(this ListSet<string> set, ReadOnlySpan<char> item)
    {
        ArgumentNullException.ThrowIfNull(set);
        return ListSet<string>.HasText(set, item);
    }
}

public sealed partial class ListSet<T>
{
    internal static bool HasText(ListSet<string> set, ReadOnlySpan<char> text)
    {
        bool ignoresCase = ReferenceEquals(set.Comparer, StringComparer.OrdinalIgnoreCase);
        if (!ignoresCase && !set.Kernel.IsDefault)
            return set.Contains(text.ToString());

        StringComparison comparison = ignoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        if (set.IndexForLookup(out int count) is LookupIndex<string> index)
        {
            int position = index.Candidate(TextShape.Hash(index.Start, text, ignoresCase).Value, count);
            if (position == LookupIndex<string>.Absent)
                return false;
            if (position != LookupIndex<string>.Unknown)
                return index[position] is string candidate && text.Equals(candidate, comparison);
            set.CountUnansweredLookup();
        }

        for (int low = 0, high = count; low < high;)
        {
            int middle = (low + high) >>> 1;
            int sign = set[middle] is string element ? element.AsSpan().CompareTo(text, comparison) : -1;
            if (sign == 0)
                return true;
            (low, high) = sign < 0 ? (middle + 1, high) : (low, middle);
        }
        return false;
    }
}
