using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Argument checks that return what they checked.</summary>
internal static class Guard
{
    private const string TooDeep = "A value is nested too deeply for the stack, or it refers to itself. Give its set a "
        + "comparer that does not follow the cycle: ListSet.OrderBy with a key, or ListSet.OrderByHash with an "
        + "equality such as ReferenceEqualityComparer.Instance.";

    public static int NotNegative(int value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value >= 0 ? value : throw new ArgumentOutOfRangeException(name, value, $"The {name} must be 0 or more.");

    public static int Positive(int value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value > 0 ? value : throw new ArgumentOutOfRangeException(name, value, $"The {name} must be 1 or more.");

    public static int Index(int index, int count) =>
        (uint)index < (uint)count ? index : throw OutsideList(index, count);

    /// <summary>The destination of a <c>CopyTo</c>.</summary>
    public static T[] Room<T>(T[] array, int arrayIndex, int count)
    {
        ArgumentNullException.ThrowIfNull(array);
        if (array.Length - NotNegative(arrayIndex) >= count)
            return array;
        throw new ArgumentException(
            Invariant($"The array needs room for {count} elements from index {arrayIndex}."), nameof(array));
    }

    /// <summary>A sequence that is about to be read whole. One that would only run out of memory is refused.</summary>
    public static IEnumerable<T> NotHuge<T>(IEnumerable<T> source)
    {
        (source as IMayBeHuge)?.RequireThatItFits();
        return source;
    }

    /// <summary>A private copy of a sequence, read once.</summary>
    public static T[] Copy<T>(IEnumerable<T> source, [CallerArgumentExpression(nameof(source))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(source, name);

        // LINQ shows its array to a collection's CopyTo, which may keep it.
        T[] items = NotHuge(source).ToArray();
        return source is T[] || source.GetType() == typeof(List<T>) ? items : Arrays.Copy<T>(items);
    }

    /// <summary>Turns a coming stack overflow into an exception, if values of the type can nest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StackFor<T>()
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
            Stack();
    }

    /// <summary>Turns a coming stack overflow into an exception.</summary>
    public static void Stack()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw new InsufficientExecutionStackException(TooDeep);
    }

    public static InvalidOperationException NoCurrent() =>
        new("There is no current item. Call MoveNext first, and stop when it returns false.");

    private static ArgumentOutOfRangeException OutsideList(int index, int count) =>
        new(nameof(index), index, Invariant($"The index must be 0 or more, and less than the count, {count}."));
}
