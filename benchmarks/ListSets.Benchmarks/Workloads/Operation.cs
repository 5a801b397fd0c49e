using System.Collections.Immutable;
using Microsoft.FSharp.Collections;

namespace ListSets.Benchmarks;

/// <summary>A merge, as each library spells it.</summary>
internal sealed record Operation<T>(
    string Name,
    Func<ListSet<T>, ListSet<T>, ListSet<T>> Ours,
    Func<IImmutableSet<T>, IImmutableSet<T>, object> Framework,
    Func<FSharpSet<T>, FSharpSet<T>, object> FSharp,
    Action<HashSet<T>, HashSet<T>> InPlace)
{
    public static Operation<T> Union { get; } =
        new("union", (a, b) => a | b, (a, b) => a.Union(b), SetModule.Union, (a, b) => a.UnionWith(b));

    public static Operation<T> Intersect { get; } =
        new("intersect", (a, b) => a & b, (a, b) => a.Intersect(b), SetModule.Intersect, (a, b) => a.IntersectWith(b));

    public static Operation<T> Subtract { get; } =
        new("subtract", (a, b) => a - b, (a, b) => a.Except(b), SetModule.Difference, (a, b) => a.ExceptWith(b));

    public static Operation<T>[] All => [Union, Intersect, Subtract];

    /// <summary>This library, under a comparer, and .NET's immutable sets, under theirs.</summary>
    public Entrant[] AgainstDotNet(Func<(T[], T[])[]> pairs, IComparer<T>? comparer, IComparer<T>? treesComparer) =>
    [
        Entrant.Ours(Trial.OnPairs(pairs, items => items.ToListSet(comparer), Ours)),
        Entrant.Tree(Trial.OnPairs(pairs, items => items.ToImmutableSortedSet(treesComparer), Framework)),
        Entrant.Hashed(OnHashed(pairs, comparer as IEqualityComparer<T>)),
    ];

    /// <summary>This library and every immutable peer.</summary>
    public Entrant[] AgainstAll(Func<(T[], T[])[]> pairs) =>
    [
        .. AgainstDotNet(pairs, comparer: null, Inputs.Order<T>()),
        Entrant.Peer("F# Set", Trial.OnPairs(pairs, SetModule.OfArray, FSharp)),
    ];

    public Trial OnHashed(Func<(T[], T[])[]> pairs, IEqualityComparer<T>? equality) =>
        Trial.OnPairs(pairs, items => items.ToImmutableHashSet(equality), Framework);

    public Entrant OnHashSets(Func<(T[], T[])[]> pairs) =>
        Entrant.Reference("HashSet", Trial.OnPairs(pairs, items => items.ToHashSet(), CopyAndChange));

    private HashSet<T> CopyAndChange(HashSet<T> left, HashSet<T> right)
    {
        var copy = new HashSet<T>(left);
        InPlace(copy, right);
        return copy;
    }
}
