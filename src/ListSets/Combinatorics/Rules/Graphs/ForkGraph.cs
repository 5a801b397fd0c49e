namespace ListSets;

/// <summary>Stored forks as a graph of choices, so that rules chain. A choice's stage is its fork's number.</summary>
/// <param name="forks">Each leads only to earlier ones.</param>
/// <param name="endsRow">For each fork, whether the prefix that has led to it is a row.</param>
/// <param name="first">The fork for the first slot.</param>
/// <param name="lengths">The least and the greatest length of a row.</param>
internal sealed class ForkGraph(Fork[] forks, bool[] endsRow, int first, (int Min, int Max) lengths)
    : ChoiceGraph(lengths.Min, lengths.Max)
{
    public override Choice First => At(first);

    public override void Take(in Choice choice, out Choice next) => next = At(forks[choice.Stage].Take);

    public override void Skip(ref Choice choice) => choice = At(forks[choice.Stage].Skip);

    public override bool IsRow(in Choice choice) => endsRow[choice.Stage];

    public override (int, int, int) LevelOf(in Choice choice) => (-choice.Stage, 0, 0);

    private Choice At(int fork) => new() { Position = forks[fork].Position, Stage = fork };
}
