namespace ListSets;

/// <summary>Ascending positions, of some sizes. With a multiset, a skip passes the rest of the group.</summary>
internal sealed class SubsetGraph(int n, int minSize, int maxSize, Multiset? values = null)
    : ChoiceGraph(minSize, maxSize)
{
    public override Choice First => new() { Position = Offer(0, size: 0) };

    public override void Take(in Choice choice, out Choice next)
    {
        // With no upper limit, all prefixes that are long enough go on alike.
        int size = MaxLength == n ? Math.Min(choice.Stage + 1, MinLength) : choice.Stage + 1;
        next = new() { Position = Offer(choice.Position + 1, size), Stage = size };
    }

    public override void Skip(ref Choice choice) =>
        choice.Position = Offer(values?.StartOfNextGroup(choice.Position) ?? choice.Position + 1, choice.Stage);

    public override (int, int, int) LevelOf(in Choice choice) => (choice.Position, choice.Stage, 0);

    private int Offer(int position, int size) =>
        size < MaxLength && n - position >= Math.Max(1, MinLength - size) ? position : Choice.None;
}
