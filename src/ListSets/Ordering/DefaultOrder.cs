using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>The default order of a set's elements, as a comparer. A refusal names their type.</summary>
/// <remarks>Each static member is worked out on first use, so a set with a comparer never inspects its type.</remarks>
internal sealed class DefaultOrder<T> : Comparer<T>
{
    private static Shape? _shape;
    private static IComparer<T>? _comparer;

    private readonly Order<T> _order = Order<T>.Default;
    private readonly Refusal? _refusal = Shape.FindRefusal();

    public static Shape Shape => _shape ??= Shape.Of(typeof(T));

    /// <summary>This order, under .NET's own name for it if there is one.</summary>
    public static IComparer<T> Comparer => _comparer ?? Once.Publish(ref _comparer, CreateComparer());

    /// <summary>Whether the comparer is this order, under any of its names.</summary>
    public static bool Is(IComparer<T> comparer)
    {
        if (ReferenceEquals(comparer, _comparer))
            return true;
        if (comparer is HashOrder<T> byHash)
            return byHash.IsDefault;

        bool isFrameworkComparer = comparer.Equals(StringComparer.Ordinal) || comparer.Equals(Default);
        return isFrameworkComparer && (typeof(T) == typeof(Enum) || Shape.IsNatural || comparer.Equals(Comparer));
    }

    public override int Compare(T? x, T? y) => Compare(x!, y!, depth: 0);

    /// <summary>Throws if the element, or an object that it holds, is of a type with no order.</summary>
    public void RequireOrder(T element) => Compare(element, element, Depth.Probe);

    private static IComparer<T> CreateComparer()
    {
        if (typeof(T) == typeof(string))
            return (IComparer<T>)StringComparer.Ordinal;
        if (Shape is MarkedShape marked)
            return marked.OrderOf<T>();
        return Shape.IsNatural && !MayRecurse() ? Default : new DefaultOrder<T>();
    }

    // A user's CompareTo may call back into the comparer of a tuple that holds it, and .NET's checks no stack.
    private static bool MayRecurse() =>
        RuntimeHelpers.IsReferenceOrContainsReferences<T>() && Array.Exists(Shape.Parts, CallsUsersCode);

    private static bool CallsUsersCode(Shape part) =>
        part is ComparableShape ? !OwnHash.IsBuiltIn(part.Type) : Array.Exists(part.Parts, CallsUsersCode);

    private int Compare(T x, T y, int depth)
    {
        if (_refusal is not null)
            throw _refusal.Of(typeof(T));
        try
        {
            return _order.Compare(x, y, depth);
        }
        catch (InvalidOperationException failure) when (Refusal.IsOfAValue(failure))
        {
            throw Refusal.NamingTheElement(failure, typeof(T), x, y);
        }
    }
}
