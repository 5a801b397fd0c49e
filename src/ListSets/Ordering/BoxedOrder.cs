using System.Collections;
using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace ListSets;

/// <summary>
/// The default order, read off the values' own types. It needs no generic instantiation, so it serves
/// Native AOT, <see cref="object"/>, and the shapes too rare to have a typed order.
/// </summary>
internal sealed class BoxedOrder : IComparer
{
    public static readonly BoxedOrder Instance = new();

    private static readonly ConcurrentDictionary<Type, MethodInfo?> CompareToMethods = new();

    public int Compare(object? x, object? y)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return (Types.NullIfDefaultArray(x), Types.NullIfDefaultArray(y)) switch
        {
            (null, null) => 0,
            (null, _) => -1,
            (_, null) => 1,
            (string left, string right) => string.CompareOrdinal(left, right),
            (IList left, IList right) when Types.IsSequence(left.GetType()) => CompareLists(left, right),
            (IStructuralComparable left, object right) when Types.IsTuple(left.GetType()) => left.CompareTo(right, this),
            (IComparable left, object right) => left.CompareTo(right),
            (object left, object right) => CompareGeneric(left, right),
        };
    }

    private int CompareLists(IList left, IList right)
    {
        for (int i = 0; i < left.Count && i < right.Count; i++)
        {
            int sign = Compare(left[i], right[i]);
            if (sign != 0)
                return sign;
        }
        return left.Count.CompareTo(right.Count);
    }

    private static int CompareGeneric(object left, object right)
    {
        if (CompareToMethods.GetOrAdd(left.GetType(), FindCompareTo) is not MethodInfo compareTo)
            return new MissingOrder<object>(left.GetType()).Compare(left, right);
        try
        {
            return (int)compareTo.Invoke(left, [right])!;
        }
        catch (TargetInvocationException wrapper) when (wrapper.InnerException is Exception thrown)
        {
            ExceptionDispatchInfo.Capture(thrown).Throw();
            throw;
        }
    }

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The method is named through typeof(IComparable<>), which keeps it.")]
    private static MethodInfo? FindCompareTo(Type type)
    {
        MethodInfo definition = typeof(IComparable<>).GetMethod(nameof(IComparable.CompareTo))!;
        return TypeShape.FindGenericComparable(type)?.GetMethod(definition.Name);
    }
}
