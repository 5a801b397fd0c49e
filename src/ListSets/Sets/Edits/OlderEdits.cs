namespace ListSets;

/// <summary>A sorted array and the bulk of the edits to it, which many versions of a set share.</summary>
/// <param name="items">The array.</param>
/// <param name="patch">The edits.</param>
/// <param name="age">How many edits were made, with those that cancelled, so that a removed element is let go.</param>
/// <param name="checkpoint">The earlier state that the next fold will start from, once one is chosen.</param>
internal sealed class OlderEdits<T>(T[] items, Patch<T> patch, int age, OlderEdits<T>.Checkpoint? checkpoint = null)
{
    // Folding costs n, and taking in a batch costs the edits so far. They balance at this multiple of the root of n.
    private const double RootsBeforeCheckpoint = 7.5;

    // What is folded is the state of this many roots of n edits ago, so that short branches share one ancestor's copy.
    private const double RootsAfterCheckpoint = 1.0 / 3;

    public readonly T[] Items = items;
    public readonly Patch<T> Patch = patch;

    // Kept, so that versions which branch from here pay for it once. Threads that race store equal arrays.
    private T[]? _folded;

    /// <summary>About how many edits a line of versions makes before it gets an array of its own.</summary>
    public static double EditsBetweenFolds(int count) => RootsBeforeCheckpoint * Math.Sqrt(count);

    /// <summary>These edits and then some more.</summary>
    public OlderEdits<T> Then(in Patch<T> recent, int recentAge)
    {
        if (age < EditsBetweenFolds(Items.Length))
            return new(Items, Patch.Then(recent), age + recentAge);

        Checkpoint next = checkpoint is null
            ? new(this, recent, recentAge)
            : new(checkpoint.State, checkpoint.Since.Then(recent), checkpoint.Age + recentAge);
        return next.Age < RootsAfterCheckpoint * Math.Sqrt(Items.Length)
            ? new(Items, Patch.Then(recent), age + recentAge, next)
            : new(next.State.Fold(), next.Since, next.Age);
    }

    private T[] Fold() => _folded ??= Patch.Apply(Items);

    /// <summary>An earlier state, the edits made since, and their number.</summary>
    internal sealed record Checkpoint(OlderEdits<T> State, Patch<T> Since, int Age);
}
