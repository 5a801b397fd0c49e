namespace ListSets;

/// <summary>
/// A set of rows as a reduced decision diagram, after Minato. No take leads to a dead end, no two forks are equal, and
/// each fork leads only to earlier ones. So most questions about it take one pass over the forks, up or down.
/// </summary>
internal sealed class Diagram
{
    public static readonly Diagram Empty = new ForkTable().ToDiagram(Fork.DeadEnd);

    public readonly Fork[] Forks;

    /// <summary>The fork for the first slot. Every other fork can be reached from it.</summary>
    public readonly int First;

    /// <summary>For each fork, whether the prefix that has led to it is a row.</summary>
    public readonly bool[] EndsRow;

    public Diagram(Fork[] forks, int first)
    {
        (Forks, First) = (forks, first);
        EndsRow = new bool[forks.Length];
        EndsRow[Fork.End] = true;

        using var scratch = new Scratch<(int Min, int Max)>(forks.Length);
        Span<(int Min, int Max)> lengths = scratch.Span;
        (lengths[Fork.DeadEnd], lengths[Fork.End]) = ((int.MaxValue, 0), (0, 0));
        for (int fork = Fork.End + 1; fork < forks.Length; fork++)
        {
            (_, int take, int skip) = forks[fork];
            EndsRow[fork] = EndsRow[skip];
            lengths[fork].Min = Math.Min(lengths[take].Min + 1, lengths[skip].Min);
            lengths[fork].Max = Math.Max(lengths[take].Max + 1, lengths[skip].Max);
        }
        (MinLength, MaxLength) = IsEmpty ? (0, 0) : lengths[first];
    }

    public bool IsEmpty => First == Fork.DeadEnd;

    public int MinLength { get; }

    public int MaxLength { get; }

    /// <summary>Whether the positions rise along every row, as they do in subsets and products.</summary>
    public bool Ascends() => Forks.Skip(Fork.End + 1).All(fork => Forks[fork.Take].Level > fork.Level);
}
