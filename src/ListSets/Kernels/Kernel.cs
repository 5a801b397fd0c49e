namespace ListSets;

/// <summary>
/// The algorithms on sorted, duplicate-free arrays, specialised to one order. A set pays one virtual call
/// for each operation rather than for each comparison. No method changes its arguments.
/// </summary>
internal abstract class Kernel<T>(IComparer<T> comparer) : KernelHolder<T>(null)
{
    public static readonly Kernel<T> Default = SpecialKernels.For<T>() ?? CreateDefault();

    public IComparer<T> Comparer { get; } = comparer;

    public static Kernel<T> For(IComparer<T>? comparer) => comparer is null || comparer.Equals(Default.Comparer)
        ? Default
        : new ComparisonKernel<T, ComparerOrder<T>>(comparer, new(comparer));

    public bool HasSameOrder(Kernel<T> other) => ReferenceEquals(this, other) || Comparer.Equals(other.Comparer);

    /// <summary>
    /// Throws if the default order cannot place the element. A set of one would otherwise never find out.
    /// </summary>
    public void RequireOrder(T element)
    {
        if (ReferenceEquals(this, Default) && !DefaultOrder<T>.IsNatural)
            _ = Comparer.Compare(element, element);
    }

    /// <summary>Throws if the default order cannot place an element, where sorting them might not find out.</summary>
    public void RequireOrder(ReadOnlySpan<T> elements)
    {
        if (elements.Length != 1 && !DefaultOrder<T>.MustTryEachValue)
            return;
        foreach (T element in elements)
            RequireOrder(element);
    }

    /// <summary>A new sorted array holding the first of each group of equal elements.</summary>
    public abstract T[] Setify(ReadOnlySpan<T> items);

    /// <summary>The index of the value, or the complement of the index it would have.</summary>
    public abstract int Search(ReadOnlySpan<T> sorted, T value);

    /// <summary>The kept regions, in order. The result is <paramref name="left"/> itself if it equals it.</summary>
    public abstract T[] Merge(T[] left, T[] right, Keep keep);

    /// <summary>
    /// Whether some element of <paramref name="few"/> is, or is not, <paramref name="present"/> in the other.
    /// </summary>
    public abstract bool Any(ReadOnlySpan<T> few, ReadOnlySpan<T> many, bool present);

    /// <summary>Compares lexicographically.</summary>
    public abstract int Compare(ReadOnlySpan<T> left, ReadOnlySpan<T> right);

    public virtual bool AreEqual(ReadOnlySpan<T> left, ReadOnlySpan<T> right) => Compare(left, right) == 0;

    private static Kernel<T> CreateDefault()
    {
        IComparer<T> comparer = DefaultOrder<T>.Comparer;
        if (typeof(T) == typeof(string))
            return (Kernel<T>)(object)new ComparisonKernel<string, OrdinalOrder>(StringComparer.Ordinal, default);
        if (typeof(T).IsValueType && DefaultOrder<T>.IsNatural)
            return new ComparisonKernel<T, NaturalOrder<T>>(comparer, default);
        if (DefaultOrder<T>.IsNatural)
            return new ComparisonKernel<T, ComparerOrder<T>>(comparer, new(comparer));
        return new ComparisonKernel<T, DelegateOrder<T>>(comparer, new(DefaultOrder<T>.Compare));
    }
}
