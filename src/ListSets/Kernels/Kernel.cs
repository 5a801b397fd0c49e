using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>An order, and the algorithms on arrays that are strictly ascending in it.</summary>
internal partial class Kernel<T> : KernelHolder<T>
{
    private static Kernel<T>? _default;

    private readonly InlineOrder<T> _order;
    private SelfCheck _selfCheck;
    private StrongBox<InlineHash<T>>? _hash;

    protected Kernel(IComparer<T> comparer, InlineOrder<T> order)
        : base(null)
    {
        Comparer = comparer;
        _order = order;
        ByHash = this as HashKernel<T>;
    }

    /// <summary>When an element is compared with itself, to find an unordered part that a sort may miss.</summary>
    private enum SelfCheck : byte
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

    /// <summary>Throws if the default order cannot place an element that is added to a set of this size.</summary>
    public void RequireOrder(T element, int count)
    {
        if (_selfCheck >= (count == 0 ? SelfCheck.IfAlone : SelfCheck.IfAloneOrAdded))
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
        if (kernel.Comparer is DefaultOrder<T>)
            kernel._selfCheck = SelfCheckFor(DefaultOrder<T>.Shape);
        return kernel;
    }

    private static SelfCheck SelfCheckFor(Shape shape)
    {
        if (ShapeSearch.Find(shape, Sought.VariesByValue) is not null)
            return SelfCheck.Always;

        // Any comparison checks a record's own type, but may stop short of the values inside it.
        return shape.MayHoldAnyType ? SelfCheck.IfAloneOrAdded : SelfCheck.IfAlone;
    }

    private void RequireOrderOfEach(ReadOnlySpan<T> elements)
    {
        foreach (T element in elements)
            RequireOrder(element, count: 0);
    }
}
