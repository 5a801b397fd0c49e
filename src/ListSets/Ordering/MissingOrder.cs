namespace ListSets;

/// <summary>The default order of a type that has none: every comparison explains what to do.</summary>
internal sealed class MissingOrder<T>(Type unordered) : IComparer<T>
{
    public int Compare(T? x, T? y)
    {
        string reason = unordered == typeof(T) ? "" : $", because {Types.NameOf(unordered)} has none";
        throw new InvalidOperationException(
            $"{Types.NameOf(typeof(T))} has no default order{reason}. Pass a comparer, or implement IComparable<{Types.NameOf(unordered)}>.");
    }
}
