using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// The default order of a type, and a hash that agrees with it. It deals with null, the same reference, the depth, the
/// stack and the hash's budget. The type's <see cref="ListSets.Shape"/> supplies only the step to its parts.
/// </summary>
/// <remarks>
/// The kernels go round it for an element that is left to <see cref="Comparer{T}.Default"/>, or is ordered by hash.
/// </remarks>
/// <param name="boxed">The shape of the values, if they are passed as objects.</param>
internal sealed class Order<T>(Shape? boxed)
{
    /// <summary>It inspects the type only when it is first used.</summary>
    public static readonly Order<T> Default = new(boxed: null);

    private PartsComparison<T>? _compareParts;
    private Hasher<T>? _hashParts;
    private int _checkedDepth = int.MinValue;

    // Most records are unsealed and have no subclass. These are the steps that the shape would look up for them.
    private PartsComparison<T>? _compareExact;
    private Hasher<T>? _hashExact;

    private Shape Shape => boxed ?? DefaultOrder<T>.Shape;

    private RunTimeOrder? ExactOrder => boxed is null ? (Shape as RunTimeShape)?.OwnCase : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Compare(T x, T y, int depth)
    {
        if (!typeof(T).IsValueType && (x is null || y is null || IsOneObject(x, y, depth)))
            return CompareUnread(x, y, depth);

        PartsComparison<T>? step =
            !typeof(T).IsValueType && _compareExact is { } exact && IsExact(x) && IsExact(y) ? exact : _compareParts;
        return depth < _checkedDepth && step is not null ? step(x, y, depth + 1) : CompareChecked(x, y, depth);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HashState Hash(HashState state, T value)
    {
        if (state.IsSpent)
            return state;
        if (!typeof(T).IsValueType && value is null)
            return state.Enter().AddNull().AtDepthOf(state);
        if (state.Depth >= Depth.Checked)
            Guard.Stack();

        Hasher<T>? step = !typeof(T).IsValueType && _hashExact is { } exact && IsExact(value) ? exact : _hashParts;
        return (step ?? LoadHashParts())(state.Enter(), value).AtDepthOf(state);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsOneObject(T x, T y, int depth) => ReferenceEquals(x, y) && !Depth.IsProbedElement(depth);

    // Only for an object, and not for a T, does Native AOT make this one comparison.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsExact(object? value) => value!.GetType() == typeof(T);

    private int CompareUnread(object? x, object? y, int depth)
    {
        if (x is null || y is null)
            return Shape.CompareWithNull(x, y);
        if (Depth.IsProbing(depth))
            Shape.RequireOrderOfItsType(x);
        return 0;
    }

    private int CompareChecked(T x, T y, int depth)
    {
        Guard.Stack();

        // Were this a tail call, two cycles would be compared for ever.
        return Math.Sign((_compareParts ??= LoadCompareParts())(x, y, depth + 1));
    }

    // A user's CompareTo may call back with no depth, so the stack is checked before each call of one.
    private PartsComparison<T> LoadCompareParts()
    {
        if (!Shape.IsNatural || !RuntimeHelpers.IsReferenceOrContainsReferences<T>())
            _checkedDepth = Depth.Checked;
        _compareExact = ExactOrder?.CompareAlike as PartsComparison<T>;
        return Shape.CompareStep<T>();
    }

    private Hasher<T> LoadHashParts()
    {
        _hashExact = ExactOrder?.HashStep as Hasher<T>;
        return _hashParts = Shape.HashStep<T>();
    }
}
