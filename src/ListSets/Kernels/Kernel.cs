namespace ListSets;

/// <summary>An order, and the algorithms on arrays that are strictly ascending in it.</summary>
internal partial class Kernel<T> : KernelHolder<T>
{
    private static Kernel<T>? _default;

    private readonly InlineOrder<T> _order;
    private SelfCheck _selfCheck;

    protected Kernel(IComparer<T> comparer, InlineOrder<T> order)
        : base(null)
    {
        Comparer = comparer;
        _order = order;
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

    public IComparer<T> Comparer { get; }

    public bool IsDefault { get; private set; }

    /// <summary>A hash on which elements that compare as equal agree.</summary>
    public Hasher<T> Hash => field ??= Hashing.Under(Comparer);

    public static Kernel<T> For(IComparer<T>? comparer) =>
        comparer is null || DefaultOrder<T>.Is(comparer) ? Default : new(comparer, new(comparer.Compare));

    public bool HasSameOrder(Kernel<T> other) => ReferenceEquals(this, other) || Comparer.Equals(other.Comparer);

    /// <summary>Throws if the default order cannot place an element that is added to a set of this size.</summary>
    public void RequireOrder(T element, int count)
    {
        if (_selfCheck >= (count == 0 ? SelfCheck.IfAlone : SelfCheck.IfAloneOrAdded))
            ((DefaultOrder<T>)Comparer).RequireOrder(element);
    }

    private static Kernel<T> CreateDefault()
    {
        Kernel<T> kernel = SpecialKernels.For<T>() ?? CreateComparing();
        kernel.IsDefault = true;
        if (!typeof(T).IsPrimitive)
            kernel._selfCheck = SelfCheckFor(DefaultOrder<T>.Shape);
        return kernel;
    }

    private static Kernel<T> CreateComparing() => new(DefaultOrder<T>.Comparer, InlineOrder<T>.Default);

    private static SelfCheck SelfCheckFor(Shape shape)
    {
        if (shape.IsNatural || shape is TextShape)
            return SelfCheck.Never;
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
