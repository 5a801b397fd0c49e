using System.Collections.Immutable;

namespace ListSets.Benchmarks;

/// <summary>What the hash set's user must write to nest sets or use them as keys.</summary>
internal sealed class HashSetEquality<T> : IEqualityComparer<ImmutableHashSet<T>>
{
    public bool Equals(ImmutableHashSet<T>? x, ImmutableHashSet<T>? y) => x!.Count == y!.Count && x.SetEquals(y);

    // A plain sum of small integers would collide.
    public int GetHashCode(ImmutableHashSet<T> obj)
    {
        int hash = 0;
        foreach (T item in obj)
            hash += HashCode.Combine(item);
        return hash;
    }
}
