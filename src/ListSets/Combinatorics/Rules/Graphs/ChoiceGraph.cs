namespace ListSets;

/// <summary>
/// A point in the making of a row, at which one position is on offer for the next slot. Prefixes that can go on in the
/// same ways reach equal choices.
/// </summary>
internal struct Choice
{
    /// <summary>The position of a choice that has nothing more to offer.</summary>
    public const int None = -1;

    public int Position;

    /// <summary>Where the row stands, in the graph's own terms. In most, it is the number of slots filled.</summary>
    public int Stage;

    /// <summary>In a grouping, the first position of the unfinished group.</summary>
    public int GroupStart;

    /// <summary>In a row that holds each position once, those that it has.</summary>
    public PositionSet Used;
}

/// <summary>
/// The rows of a scheme that can prune, as a graph of choices. A choice leads on by taking its position, or by skipping
/// to the next higher offer. Every offer leads to at least one row.
/// </summary>
internal abstract class ChoiceGraph(int minLength, int maxLength)
{
    public int MinLength => minLength;

    public int MaxLength => maxLength;

    /// <summary>The choice for the first slot.</summary>
    public abstract Choice First { get; }

    /// <summary>Gives the choice for the next slot, once this offer has been taken.</summary>
    public abstract void Take(in Choice choice, out Choice next);

    /// <summary>Moves to the next offer for the same slot.</summary>
    public abstract void Skip(ref Choice choice);

    /// <summary>Whether the prefix that has led here is itself a row.</summary>
    public virtual bool IsRow(in Choice choice) => choice.Stage >= minLength;

    /// <summary>A level that each take and skip raises. Choices of one level differ only in what is used.</summary>
    public virtual (int, int, int) LevelOf(in Choice choice) => (choice.Stage, choice.GroupStart, choice.Position);
}
