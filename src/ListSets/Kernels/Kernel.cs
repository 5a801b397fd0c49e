using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>An order, and the algorithms on arrays that are strictly ascending in it.</summary>
internal partial class Kernel<T> : KernelHolder<T>
{
    private static Kernel<T>? _default;

    private readonly InlineOrder<T> _order;
    private Probing _probing;
    private StrongBox<InlineHash<T>>? _hash;

    protected Kernel(IComparer<T> comparer, InlineOrder<T> order)
        : base(null)
    {
        Comparer = comparer;
        _order = order;
        ByHash = this as HashKernel<T>;
    }

    /// <summary>When an element is probed for an unordered part that a sort may miss.</summary>
    /// <seealso cref="Depth"/>
    private enum Probing : byte
    {
        Never,
        IfAlone,
        IfAloneOrAdded,
        Always,
    }

    public static Kernel<T> Default => _default ?? Once.Publish(ref _default, CreateDefault());

    public readonly IComparer<T> Comparer;

    public bool IsDefault;

    /// <summary>This kernel, if its order is by hash.</summary>
    public readonly HashKernel<T>? ByHash;

    /// <summary>A hash on which elements that compare as equal agree.</summary>
    public InlineHash<T> Hash => (_hash ??= new(new(Comparer))).Value;

    public static Kernel<T> For(IComparer<T>? comparer) =>
        comparer is null || DefaultOrder<T>.Is(comparer) ? Default : Under(comparer);

    public bool HasSameOrder(Kernel<T> other) => ReferenceEquals(this, other) || Comparer.Equals(other.Comparer);

    /// <summary>Throws if an element that is added to a set of this size has no default order.</summary>
    public void RequireOrder(T element, int count)
    {
        if (NeedsProbe(count))
            ((DefaultOrder<T>)Comparer).RequireOrder(element);
    }

    private static Kernel<T> Under(IComparer<T> comparer) =>
        comparer is HashOrder<T> byHash ? new HashKernel<T>(byHash) : new Kernel<T>(comparer, new(comparer.Compare));

    private static Kernel<T> CreateDefault()
    {
        Kernel<T>? kernel = typeof(T).IsValueType ? SpecialKernels.For<T>() : null;
        kernel ??= DefaultOrder<T>.Comparer is HashOrder<T> byHash
            ? Under(byHash)
            : new(DefaultOrder<T>.Comparer, InlineOrder<T>.Default);
        kernel.IsDefault = true;
        if (kernel.Comparer is DefaultOrder<T> && !DefaultOrder<T>.Shape.IsNatural)
            kernel._probing = ProbingFor(DefaultOrder<T>.Shape);
        return kernel;
    }

    private static Probing ProbingFor(Shape shape)
    {
        if (ShapeSearch.Find(shape, Sought.VariesByValue) is not null)
            return Probing.Always;

        // Any comparison checks a record's own type, but may stop short of the values inside it.
        return shape.MayHoldAnyType ? Probing.IfAloneOrAdded : Probing.IfAlone;
    }

    /// <summary>Whether an element that is added to a set of this size must be probed.</summary>
    private bool NeedsProbe(int count) => _probing >= (count == 0 ? Probing.IfAlone : Probing.IfAloneOrAdded);

    /// <summary>Whether each element of a new set of this size must be probed.</summary>
    private bool NeedsProbeOfEach(int count) => _probing >= (count == 1 ? Probing.IfAlone : Probing.Always);

    private void RequireOrderOfEach(ReadOnlySpan<T> elements)
    {
        foreach (T element in elements)
            RequireOrder(element, count: 0);
    }
}
