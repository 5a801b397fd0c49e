namespace ListSets;

/// <summary>A diagram as a graph of choices, for <c>Prune</c>. A choice's stage is its fork's number.</summary>
internal sealed class ForkGraph(Diagram diagram) : ChoiceGraph(diagram.MinLength, diagram.MaxLength)
{
    public override Choice First => At(diagram.First);

    public override void Take(in Choice choice, out Choice next) => next = At(diagram.Forks[choice.Stage].Take);

    public override void Skip(ref Choice choice) => choice = At(diagram.Forks[choice.Stage].Skip);

    public override bool IsRow(in Choice choice) => diagram.EndsRow[choice.Stage];

    private Choice At(int fork) => new() { Position = diagram.Forks[fork].Position, Stage = fork };
}
