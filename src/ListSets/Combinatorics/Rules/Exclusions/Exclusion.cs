namespace ListSets;

/// <summary>The rule that no row holds all of some items, unless it holds one of some others.</summary>
/// <param name="Having">For each different item that a row must hold to be excluded, its ascending positions.</param>
/// <param name="Unless">The positions, all different, of the items that excuse a row.</param>
internal sealed record Exclusion(int[][] Having, int[] Unless);

/// <summary>An exclusion as a rule with a state, for rows whose positions may come in any order.</summary>
internal sealed class ExclusionRule(Exclusion exclusion) : IRule<ExclusionRule.Progress>
{
    private readonly HashSet<int> _excuses = [.. exclusion.Unless];

    private readonly Dictionary<int, int> _itemAt = exclusion.Having
        .SelectMany((positions, item) => positions.Select(position => (Position: position, Item: item)))
        .ToDictionary(entry => entry.Position, entry => entry.Item);

    public Progress Seed => default;

    public string Advice => StateLimit.ForExclusions;

    public bool TryStep(Progress state, int position, out Progress next)
    {
        next = state;
        if (_excuses.Contains(position))
            next = new(Seen: default, IsExcused: true);
        else if (_itemAt.TryGetValue(position, out int item))
            next = state with { Seen = state.Seen.With(item) };
        return _excuses.Count > 0 || Accepts(next);
    }

    public bool Accepts(Progress state) =>
        state.IsExcused || state.Seen.FirstAbsentFrom(0) < exclusion.Having.Length;

    public bool AcceptsAll(Progress state) => state.IsExcused;

    /// <summary>Which of the excluded items a prefix has, by their indices, and whether it has an excuse.</summary>
    internal readonly record struct Progress(PositionSet Seen, bool IsExcused);
}
