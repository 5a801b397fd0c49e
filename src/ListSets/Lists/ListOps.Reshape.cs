using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ListSets;

public static partial class ListOps
{
    /// <summary>
    /// The list with the item inserted at each place in turn, from the end to the front. Lazy, O(n) a row.
    /// </summary>
    public static IEnumerable<ImmutableArray<T>> InsertEverywhere<T>(IEnumerable<T> items, T item)
    {
        T[] list = Guard.Copy(items);
        return Enumerable.Range(0, list.Length + 1)
            .Select(fromEnd => Arrays.Insert(list, list.Length - fromEnd, item))
            .Select(ImmutableCollectionsMarshal.AsImmutableArray);
    }

    /// <summary>Concatenates the first lists of the pairs, and the second lists. O(N) for N items in all.</summary>
    [OverloadResolutionPriority(1)]
    public static (ImmutableArray<T1> First, ImmutableArray<T2> Second) FlattenPairs<T1, T2>(
        IEnumerable<(IEnumerable<T1>, IEnumerable<T2>)> pairs) =>
        Flatten<T1, T2, IEnumerable<T1>, IEnumerable<T2>>(pairs);

    // Tuples are invariant, so a sequence of pairs of some concrete list type needs an overload of its own.

    /// <inheritdoc cref="FlattenPairs{T1, T2}(IEnumerable{ValueTuple{IEnumerable{T1}, IEnumerable{T2}}})"/>
    public static (ImmutableArray<T1> First, ImmutableArray<T2> Second) FlattenPairs<T1, T2>(
        IEnumerable<(T1[], T2[])> pairs) =>
        Flatten<T1, T2, T1[], T2[]>(pairs);

    /// <inheritdoc cref="FlattenPairs{T1, T2}(IEnumerable{ValueTuple{IEnumerable{T1}, IEnumerable{T2}}})"/>
    public static (ImmutableArray<T1> First, ImmutableArray<T2> Second) FlattenPairs<T1, T2>(
        IEnumerable<(List<T1>, List<T2>)> pairs) =>
        Flatten<T1, T2, List<T1>, List<T2>>(pairs);

    /// <inheritdoc cref="FlattenPairs{T1, T2}(IEnumerable{ValueTuple{IEnumerable{T1}, IEnumerable{T2}}})"/>
    public static (ImmutableArray<T1> First, ImmutableArray<T2> Second) FlattenPairs<T1, T2>(
        IEnumerable<(ImmutableArray<T1>, ImmutableArray<T2>)> pairs) =>
        Flatten<T1, T2, ImmutableArray<T1>, ImmutableArray<T2>>(pairs);

    private static (ImmutableArray<T1>, ImmutableArray<T2>) Flatten<T1, T2, TList1, TList2>(
        IEnumerable<(TList1, TList2)> pairs)
        where TList1 : IEnumerable<T1>
        where TList2 : IEnumerable<T2>
    {
        ArgumentNullException.ThrowIfNull(pairs);
        List<T1> firsts = [];
        List<T2> seconds = [];
        foreach ((TList1 first, TList2 second) in pairs)
        {
            if (first is null || second is null)
                throw new ArgumentNullException(nameof(pairs), "A pair holds a null list. Pass an empty one instead.");
            firsts.AddRange(first);
            seconds.AddRange(second);
        }
        return ([.. firsts], [.. seconds]);
    }
}
