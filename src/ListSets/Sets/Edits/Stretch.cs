namespace ListSets;

/// <summary>Neighbouring elements of a set that lie side by side in one array.</summary>
/// <param name="Array">The array.</param>
/// <param name="At">The index in the array of the element that was asked for.</param>
/// <param name="Before">How many of the elements precede it.</param>
/// <param name="After">How many follow it.</param>
internal readonly record struct Stretch<T>(T[] Array, int At, int Before, int After)
{
    public T Element => Array[At];

    /// <summary>The element that was asked for, and those after it.</summary>
    public ReadOnlySpan<T> Rest => new(Array, At, After + 1);

    /// <summary>A whole array.</summary>
    public static Stretch<T> In(T[] array, int at) => new(array, at, at, array.Length - at - 1);
}
