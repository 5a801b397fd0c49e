namespace ListSets;

/// <summary>
/// The one limit on the work of making a diagram, and what to advise for each kind of call that meets it.
/// </summary>
internal static class StateLimit
{
    public const int Max = 10_000_000;

    public const string ForState = "Use Prune, which keeps none; or a coarser state, which holds only what the rest of "
        + $"a row depends on, and is equal by value. {SideBySide}";

    public const string ForSlots = $"{ForExclusions} Use Exclude for a rule on many slots.";

    public const string ForExclusions = $"{SideBySide} Use Prune if you need only walk the rows.";

    public const string ForFamily = "Use Prune or LINQ, which keep none, or make the family from fewer items.";

    public const string ForRepeats = "The row can be sought in too many ways, since many items are equal. "
        + "Use DistinctSubsets or its like, or make the family from indices.";

    private const string SideBySide = "Put related slots and items side by side, since their order decides the cost.";

    public static InvalidOperationException Exceeded(string advice) =>
        new(Invariant($"The family needs more than {Max:N0} states. {advice}"));
}
