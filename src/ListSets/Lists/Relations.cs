using System.Diagnostics.CodeAnalysis;

namespace ListSets;

/// <summary>
/// Helpers for relations given as pairs, and for graphs given by a successor function. A null comparer means the
/// default one.
/// </summary>
public static class Relations
{
    /// <summary>The pairs whose reverse is present too, in their order and with their repeats. O(n).</summary>
    public static ImmutableArray<(T, T)> SymmetricCore<T>(
        IEnumerable<(T, T)> pairs, IEqualityComparer<T>? comparer = null)
    {
        (T, T)[] all = Guard.Copy(pairs);
        var present = new HashSet<(T, T)>(all, new PairEquality<T>(comparer ?? EqualityComparer<T>.Default));
        return [.. all.Where(pair => present.Contains((pair.Item2, pair.Item1)))];
    }

    /// <summary>The nodes reachable from the start, lazily, in preorder, each once. O(nodes + edges).</summary>
    /// <remarks>
    /// Safe on cycles, on paths of any length, and on endless graphs: successors are asked for only when needed.
    /// Arrays are equal only to themselves, so if the nodes are or hold arrays, pass
    /// <see cref="ListSet.ContentEquality{T}"/>, or the search will not see that it has been somewhere before.
    /// </remarks>
    public static IEnumerable<T> DepthFirst<T>(
        T start, Func<T, IEnumerable<T>> successors, IEqualityComparer<T>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(successors);
        return Preorder(start, successors, comparer);
    }

    /// <summary>
    /// Finds the first node in <see cref="DepthFirst"/> order that satisfies the predicate, and searches no further.
    /// </summary>
    /// <remarks>If the nodes are or hold arrays, pass <see cref="ListSet.ContentEquality{T}"/>.</remarks>
    public static bool TryFind<T>(
        T start, Func<T, IEnumerable<T>> successors, Func<T, bool> predicate, [MaybeNullWhen(false)] out T node,
        IEqualityComparer<T>? comparer = null)
    {
        using IEnumerator<T> matches = FindAll(start, successors, predicate, comparer).GetEnumerator();
        bool found = matches.MoveNext();
        node = found ? matches.Current : default;
        return found;
    }

    /// <summary>Every node that satisfies the predicate, lazily, in <see cref="DepthFirst"/> order.</summary>
    /// <remarks>If the nodes are or hold arrays, pass <see cref="ListSet.ContentEquality{T}"/>.</remarks>
    public static IEnumerable<T> FindAll<T>(
        T start, Func<T, IEnumerable<T>> successors, Func<T, bool> predicate, IEqualityComparer<T>? comparer = null) =>
        DepthFirst(start, successors, comparer).Where(predicate);

    private static IEnumerable<T> Preorder<T>(
        T node, Func<T, IEnumerable<T>> successors, IEqualityComparer<T>? comparer)
    {
        var seen = new HashSet<T>(comparer);
        using var branches = new EnumeratorStack<T>();
        do
        {
            if (seen.Add(node))
            {
                yield return node;
                branches.Push(successors(node), nameof(successors));
            }
        }
        while (branches.TryAdvance(out node!));
    }

    private sealed class PairEquality<T>(IEqualityComparer<T> items) : IEqualityComparer<(T, T)>
    {
        public bool Equals((T, T) x, (T, T) y) => items.Equals(x.Item1, y.Item1) && items.Equals(x.Item2, y.Item2);

        public int GetHashCode((T, T) obj) => Hashing.Mix(HashOf(obj.Item1), HashOf(obj.Item2));

        private int HashOf(T item) => item is null ? 0 : items.GetHashCode(item);
    }
}
