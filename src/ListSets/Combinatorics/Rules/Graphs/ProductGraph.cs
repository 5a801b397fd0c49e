namespace ListSets;

/// <summary>One position from each range; if asked, none below the one before it.</summary>
internal sealed class ProductGraph((int First, int End)[] ranges, bool neverDescends = false)
    : ChoiceGraph(ranges.Length, ranges.Length)
{
    public override Choice First => new() { Position = ranges.Length > 0 ? ranges[0].First : Choice.None };

    public override void Take(in Choice choice, out Choice next)
    {
        int slot = choice.Stage + 1;
        next = new() { Position = Choice.None, Stage = slot };
        if (slot < ranges.Length)
            next.Position = neverDescends ? choice.Position : ranges[slot].First;
    }

    public override void Skip(ref Choice choice)
    {
        if (++choice.Position == ranges[choice.Stage].End)
            choice.Position = Choice.None;
    }
}
