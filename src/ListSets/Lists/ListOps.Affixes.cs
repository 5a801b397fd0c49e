namespace ListSets;

/// <summary>
/// List helpers that .NET lacks. Each reads its input once, at the call; a null comparer means the default one.
/// </summary>
public static partial class ListOps
{
    /// <summary>
    /// The longest list that both start with, taken from the first, and what is left of each. O(n + m).
    /// </summary>
    public static (ImmutableArray<T> Prefix, ImmutableArray<T> FirstRest, ImmutableArray<T> SecondRest)
        LongestCommonPrefix<T>(IEnumerable<T> first, IEnumerable<T> second, IEqualityComparer<T>? comparer = null)
    {
        T[] xs = Guard.Copy(first);
        T[] ys = Guard.Copy(second);
        int shared = CommonLength<T>(xs, ys, comparer);
        return ([.. xs.AsSpan(0, shared)], [.. xs.AsSpan(shared)], [.. ys.AsSpan(shared)]);
    }

    /// <summary>
    /// Whether the items start with the prefix. If so <paramref name="rest"/> is what follows it, and otherwise empty.
    /// O(n + m).
    /// </summary>
    public static bool TryStripPrefix<T>(
        IEnumerable<T> items, IEnumerable<T> prefix, out ImmutableArray<T> rest, IEqualityComparer<T>? comparer = null)
    {
        T[] whole = Guard.Copy(items);
        T[] part = Guard.Copy(prefix);
        bool found = CommonLength<T>(whole, part, comparer) == part.Length;
        rest = found ? [.. whole.AsSpan(part.Length)] : [];
        return found;
    }

    /// <summary>
    /// Whether the items end with the suffix. If so <paramref name="rest"/> is what precedes it, and otherwise empty.
    /// O(n + m).
    /// </summary>
    public static bool TryStripSuffix<T>(
        IEnumerable<T> items, IEnumerable<T> suffix, out ImmutableArray<T> rest, IEqualityComparer<T>? comparer = null)
    {
        T[] whole = Guard.Copy(items);
        T[] part = Guard.Copy(suffix);
        int start = whole.Length - part.Length;
        bool found = start >= 0 && CommonLength<T>(whole.AsSpan(start), part, comparer) == part.Length;
        rest = found ? [.. whole.AsSpan(0, start)] : [];
        return found;
    }

    private static int CommonLength<T>(ReadOnlySpan<T> first, ReadOnlySpan<T> second, IEqualityComparer<T>? comparer)
    {
        comparer ??= EqualityComparer<T>.Default;
        int length = 0;
        while (length < first.Length && length < second.Length && comparer.Equals(first[length], second[length]))
            length++;
        return length;
    }
}
