namespace ListSets;

/// <summary>A stored choice, with the numbers of the forks that taking and skipping its position lead to.</summary>
/// <remarks>Each run of skips ends at <see cref="End"/> if the prefix is itself a row, or else at a dead end.</remarks>
internal readonly record struct Fork(int Position, int Take, int Skip)
{
    /// <summary>The two forks that offer nothing. All others have higher numbers.</summary>
    public const int DeadEnd = 0, End = 1;

    /// <summary>The position, as a number by which the two ends come after every other fork.</summary>
    public uint Level => (uint)Position;
}
