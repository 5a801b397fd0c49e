using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Argument checks that return what they checked.</summary>
internal static class Guard
{
    public static int NotNegative(int value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value >= 0 ? value : throw new ArgumentOutOfRangeException(name, value, $"The {name} must be 0 or more.");

    public static int Index(int index, int count) => (uint)index < (uint)count ? index : throw OutsideList(index, count);

    /// <summary>A private copy of a sequence, read once.</summary>
    public static T[] Copy<T>(IEnumerable<T> source, [CallerArgumentExpression(nameof(source))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(source, name);
        return source.ToArray();
    }

    /// <summary>A snapshot of each inner sequence, read once. None may be null.</summary>
    public static IEnumerable<T>[] Sequences<T>(IEnumerable<IEnumerable<T>> source, [CallerArgumentExpression(nameof(source))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(source, name);

        // A lazy source may hand out one buffer again and again, so each is copied before the next is asked for.
        return [.. source.Select((inner, index) => inner switch
        {
            null => throw new ArgumentNullException(name, $"The sequence at index {index} is null. Pass an empty one instead."),
            ListSet<T> set => set,
            _ => (IEnumerable<T>)inner.ToArray(),
        })];
    }

    public static InvalidOperationException NoCurrent() => new("There is no current item. Call MoveNext first, and stop when it returns false.");

    private static ArgumentOutOfRangeException OutsideList(int index, int count) =>
        new(nameof(index), index, $"The index must be 0 or more, and less than the count, {count}.");
}
