using System.Runtime.InteropServices;

namespace ListSets;

internal static class Lexicographic
{
    /// <summary>Element by element; a prefix comes before what it starts.</summary>
    public static int Compare<T, TOrder>(ReadOnlySpan<T> left, ReadOnlySpan<T> right, TOrder order)
        where TOrder : IComparer<T>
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

internal sealed class ArrayOrder<T> : IComparer<T[]>
{
    public int Compare(T[]? x, T[]? y) => x is null || y is null
        ? (x is not null).CompareTo(y is not null)
        : Lexicographic.Compare<T, IComparer<T>>(x, y, DefaultOrder<T>.Comparer);
}

/// <summary>A default <see cref="ImmutableArray{T}"/> wraps null, and orders as null does.</summary>
internal sealed class ImmutableArrayOrder<T> : IComparer<ImmutableArray<T>>
{
    private readonly ArrayOrder<T> _arrays = new();

    public int Compare(ImmutableArray<T> x, ImmutableArray<T> y) =>
        _arrays.Compare(ImmutableCollectionsMarshal.AsArray(x), ImmutableCollectionsMarshal.AsArray(y));
}
