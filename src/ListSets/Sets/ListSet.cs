using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ListSets;

/// <summary>An immutable sorted set, which is equal to another by value.</summary>
/// <remarks>
/// Without a comparer the order is <see cref="Comparer{T}.Default"/>, except that strings are ordinal at any depth,
/// arrays and lists order by content and records by their fields. Null is a valid element. An operation that changes
/// nothing returns the set itself.
/// </remarks>
/// <typeparam name="T">The type of the elements.</typeparam>
[CollectionBuilder(typeof(ListSet), nameof(ListSet.Create))]
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(ElementsView<>))]
public sealed partial class ListSet<T> : IReadOnlyList<T>
{
    private static ListSet<T>? _empty;

    /// <summary>
    /// Creates the set of the items under the default order, keeping the first of equal items. O(n log n).
    /// </summary>
    /// <exception cref="InvalidOperationException"><typeparamref name="T"/> has no default order.</exception>
    public ListSet(IEnumerable<T> items)
        : this(items, null)
    {
    }

    /// <summary>Creates the set of the items under a comparer, keeping the first of equal items. O(n log n).</summary>
    public ListSet(IEnumerable<T> items, IComparer<T>? comparer)
        : this(Kernel<T>.For(comparer), items)
    {
    }

    /// <summary>The empty set under the default order.</summary>
    public static ListSet<T> Empty => _empty ?? Once.Publish(ref _empty, new(Kernel<T>.Default, []));

    /// <summary>Whether the set has no elements. O(1).</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>The comparer that orders the elements and decides which are equal.</summary>
    public IComparer<T> Comparer => Kernel.Comparer;

    /// <summary>
    /// The same elements under another comparer, or the default order for null. Of those it calls equal, the first
    /// stays. O(n log n).
    /// </summary>
    public ListSet<T> WithComparer(IComparer<T>? comparer) => ListSet.Setify(this, comparer);

    /// <summary>The elements in order, without a copy. O(1), but O(n) the first time after an edit.</summary>
    public ReadOnlySpan<T> AsSpan() => Items;

    /// <summary>The elements in order, without a copy. O(1), but O(n) the first time after an edit.</summary>
    public ImmutableArray<T> AsImmutableArray() => ImmutableCollectionsMarshal.AsImmutableArray(Items);

    /// <summary>
    /// The elements as in <c>{1, 2, 3}</c>, under the invariant culture. A long set shows its start and its count.
    /// </summary>
    public override string ToString() => Display.List('{', this, item => Display.Value(item), Count, '}');

    /// <summary>Takes ownership of an array that is already strictly ascending.</summary>
    internal static ListSet<T> FromSortedUnchecked(Kernel<T> kernel, T[] sorted)
    {
        AssertAscending(kernel, sorted);
        return sorted.Length == 0 && kernel.IsDefault ? Empty : new(kernel, sorted);
    }

    /// <summary>The items as a set in the kernel's order; they are not copied if they are one already.</summary>
    internal static ListSet<T> From(IEnumerable<T> items, Kernel<T> kernel) => items switch
    {
        ListSet<T> set when kernel.HasSameOrder(set.Kernel) => set,
        Builder builder => From(builder.ToImmutable(), kernel),
        _ => FromSortedUnchecked(kernel, Sorted(items, kernel)),
    };

    /// <summary>A set in the same order as this one, which takes ownership of a strictly ascending array.</summary>
    internal ListSet<T> WithSortedUnchecked(T[] sorted) => FromSortedUnchecked(Kernel, sorted);

    internal bool HasSameOrder(ListSet<T> other) => Kernel.HasSameOrder(other.Kernel);

    // No array is adopted: even LINQ's has been shown to a collection's CopyTo, which may keep it.
    private static T[] Sorted(IEnumerable<T> items, Kernel<T> kernel) => items switch
    {
        ListSet<T> set => kernel.HasSameOrder(set.Kernel) ? set.Items : kernel.Setify(set.ItemsOrCopy()),
        T[] array => kernel.Setify(array),
#if NET
        List<T> list when list.GetType() == typeof(List<T>) => kernel.Setify(CollectionsMarshal.AsSpan(list)),
#endif
        _ => kernel.Setify(Guard.NotHuge(items).ToArray()),
    };

    // Only built-in orders are checked: a user's comparer may count its calls, throw or contradict itself.
    [Conditional("DEBUG")]
    private static void AssertAscending(Kernel<T> kernel, T[] sorted)
    {
        if (!kernel.IsDefault || !(typeof(T).IsPrimitive || typeof(T) == typeof(string)))
            return;
        for (int i = 1; i < sorted.Length; i++)
        {
            Debug.Assert(
                kernel.Comparer.Compare(sorted[i - 1], sorted[i]) < 0, "The elements must be strictly ascending.");
        }
    }
}
