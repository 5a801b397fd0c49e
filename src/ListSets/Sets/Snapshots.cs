using System.Runtime.CompilerServices;

namespace ListSets;

internal static class Snapshots
{
    /// <summary>Each inner sequence, read once; a set stands for itself. None may be null.</summary>
    public static IEnumerable<T>[] OfEach<T>(
        IEnumerable<IEnumerable<T>> source, [CallerArgumentExpression(nameof(source))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(source, name);

        // A lazy source may hand out one buffer again and again, so each is copied before the next is asked for.
        List<IEnumerable<T>> snapshots = [];
        foreach (IEnumerable<T> inner in Guard.NotHuge(source))
        {
            if (inner is null)
                throw NullInside(name, snapshots.Count);
            snapshots.Add(inner is ListSet<T> ? inner : Guard.Copy(inner));
        }
        return [.. snapshots];
    }

    public static ArgumentNullException NullInside(string? name, int index) =>
        new(name, Invariant($"The sequence at index {index} is null. Pass an empty one instead."));
}
