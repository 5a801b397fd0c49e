using System.Collections.Immutable;

namespace ListSets.Benchmarks;

/// <summary>What the tree's user must write to nest sets or use them as keys.</summary>
internal sealed class SortedSetOrder<T> : IComparer<ImmutableSortedSet<T>>, IEqualityComparer<ImmutableSortedSet<T>>
{
    public int Compare(ImmutableSortedSet<T>? x, ImmutableSortedSet<T>? y)
    {
        for (int i = 0; i < x!.Count && i < y!.Count; i++)
        {
            if (x.KeyComparer.Compare(x[i], y[i]) is not 0 and int sign)
                return sign;
        }
        return x.Count - y!.Count;
    }

    public bool Equals(ImmutableSortedSet<T>? x, ImmutableSortedSet<T>? y) => Compare(x, y) == 0;

    public int GetHashCode(ImmutableSortedSet<T> obj)
    {
        HashCode hash = default;
        for (int i = 0; i < obj.Count; i++)
            hash.Add(obj[i]);
        return hash.ToHashCode();
    }
}
