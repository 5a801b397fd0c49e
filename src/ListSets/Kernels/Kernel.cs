namespace ListSets;

/// <summary>An order, and the algorithms on arrays that are strictly ascending in it.</summary>
internal partial class Kernel<T> : KernelHolder<T>
{
    private static Kernel<T>? _default;

    private readonly InlineOrder<T> _order;
    private Trial _trial;

    protected Kernel(IComparer<T> comparer, InlineOrder<T> order)
        : base(null)
    {
        Comparer = comparer;
        _order = order;
    }

    /// <summary>When an element is compared with itself, to find a part with no order that a sort may not reach.</summary>
    private enum Trial : byte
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
    public Func<T, int> Hash => field ??= Hashing.Under(Comparer);

    public static Kernel<T> For(IComparer<T>? comparer) =>
        comparer is null || DefaultOrder<T>.Is(comparer) ? Default : new(comparer, new(comparer.Compare));

    public bool HasSameOrder(Kernel<T> other) => ReferenceEquals(this, other) || Comparer.Equals(other.Comparer);

    /// <summary>Throws if the default order cannot place an element that is added to a set of this size.</summary>
    public void RequireOrder(T element, int count)
    {
        if (_trial >= (count == 0 ? Trial.IfAlone : Trial.IfAloneOrAdded))
            _ = _order.Compare(element, element);
    }

    private static Kernel<T> CreateDefault()
    {
        Kernel<T> kernel = SpecialKernels.For<T>() ?? CreateComparing();
        kernel.IsDefault = true;
        if (!typeof(T).IsPrimitive)
            kernel._trial = DefaultOrder<T>.IsFlatRecord ? Trial.IfAlone : TrialFor(DefaultOrder<T>.Shape);
        return kernel;
    }

    private static Kernel<T> CreateComparing() => new(DefaultOrder<T>.Comparer, InlineOrder<T>.Default);

    private static Trial TrialFor(Shape shape)
    {
        if (shape.IsNatural || shape is TextShape)
            return Trial.Never;
        if (shape.HasFieldThatVaries())
            return Trial.Always;

        // Any comparison checks a record's own type, but may stop short of the values inside it.
        Shape fields = (shape as RunTimeShape)?.Record ?? shape;
        return ShapeSearch.Find(fields, static part => part is RunTimeShape) is null
            ? Trial.IfAlone
            : Trial.IfAloneOrAdded;
    }

    private void RequireOrder(ReadOnlySpan<T> elements)
    {
        if (_trial < (elements.Length == 1 ? Trial.IfAlone : Trial.Always))
            return;
        foreach (T element in elements)
            _ = _order.Compare(element, element);
    }
}
