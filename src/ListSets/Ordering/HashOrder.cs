using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Orders values by their hashes, and unequal values with one hash by when they first met.</summary>
internal sealed partial class HashOrder<T>(IEqualityComparer<T> equality) : IComparer<T>, IEqualityComparer<T>
{
    // Two tables would place colliding values differently, so each equality has one order.
    private static readonly ConditionalWeakTable<IEqualityComparer<T>, HashOrder<T>> Known = new();

    // Each array only ever gives way to a longer one that starts with it.
    private readonly ConcurrentDictionary<int, T[]> _colliding = new();

    public static HashOrder<T> For(IEqualityComparer<T> equality) => Known.GetValue(equality, static key => new(key));

    public int Compare(T? x, T? y)
    {
        if (!typeof(T).IsValueType && ReferenceEquals(x, y))
            return 0;

        int left = GetHashCode(x!), right = GetHashCode(y!);
        if (left != right)
            return left < right ? -1 : 1;
        return Equals(x, y) ? 0 : PlaceOf(x!, left) - PlaceOf(y!, left);
    }

    public bool Equals(T? x, T? y) => equality.Equals(x!, y!);

    public int GetHashCode(T obj) => obj is null ? 0 : equality.GetHashCode(obj);

    private int PlaceOf(T value, int hash)
    {
        T[] met = _colliding.GetOrAdd(hash, []);
        for (int place = 0; ; place++)
        {
            while (place == met.Length)
            {
                if (_colliding.TryUpdate(hash, [.. met, value], met))
                    return place;
                met = _colliding[hash];
            }
            if (Equals(met[place], value))
                return place;
        }
    }
}
