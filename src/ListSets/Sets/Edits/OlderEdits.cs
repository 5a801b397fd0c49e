namespace ListSets;

/// <summary>A sorted array and the bulk of the edits to it, which many versions of a set share.</summary>
/// <param name="items">The array.</param>
/// <param name="patch">The edits.</param>
/// <param name="age">How many edits were made, with those that cancelled, so that a removed element is let go.</param>
internal sealed class OlderEdits<T>(T[] items, Patch<T> patch, int age)
{
    public readonly T[] Items = items;
    public readonly Patch<T> Patch = patch;

    // Kept, so that versions which branch from here pay for it once. Threads that race store equal arrays.
    private T[]? _folded;

    /// <summary>These edits and then some more.</summary>
    public OlderEdits<T> Then(in Patch<T> recent, int recentAge)
    {
        // Folding costs n, and taking in a batch costs the edits so far. They balance at a multiple of the root of n.
        if (age < 8 * Math.Sqrt(Items.Length))
            return new(Items, Patch.Then(recent), age + recentAge);
        return new(_folded ??= Patch.Apply(Items), recent, recentAge);
    }
}
