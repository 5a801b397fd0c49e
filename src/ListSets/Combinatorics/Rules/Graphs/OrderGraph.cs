namespace ListSets;

/// <summary>Rows that hold each position at most once. With a multiset, each value is offered once for a slot.</summary>
internal class OrderGraph(int n, int length, Multiset? values = null) : ChoiceGraph(length, length)
{
    public sealed override Choice First => new() { Position = MaxLength > 0 ? Offer(default, 0) : Choice.None };

    public override void Take(in Choice choice, out Choice next) => Take(choice, out next, least: 0);

    public sealed override void Skip(ref Choice choice) =>
        choice.Position = Offer(choice, values?.StartOfNextGroup(choice.Position) ?? choice.Position + 1);

    protected void Take(in Choice choice, out Choice next, int least)
    {
        next = new() { Position = Choice.None, Stage = choice.Stage + 1 };
        if (next.Stage == MaxLength)
            return;

        next.Used = choice.Used.With(choice.Position);
        next.Position = Offer(next, least);
    }

    /// <summary>The first position that the choice's slot may take, from the least on.</summary>
    protected virtual int Offer(in Choice choice, int least)
    {
        int position = choice.Used.FirstAbsentFrom(least);
        return position < n ? position : Choice.None;
    }
}

/// <summary>The orders in which no position stays in its own slot.</summary>
internal sealed class DerangementGraph(int n) : OrderGraph(n, n)
{
    protected override int Offer(in Choice choice, int least)
    {
        // The last slot must not be left with only its own position.
        int last = MaxLength - 1;
        if (choice.Stage == last - 1 && choice.Used.FirstAbsentFrom(last) == last)
            least = Math.Max(least, last);

        int position = base.Offer(choice, least);
        return position == choice.Stage ? base.Offer(choice, position + 1) : position;
    }
}

/// <summary>The divisions into groups.</summary>
internal sealed class GroupingGraph(GroupLayout layout) : OrderGraph(layout.Length, layout.Length)
{
    public override void Take(in Choice choice, out Choice next)
    {
        int slot = choice.Stage + 1;
        int groupStart = layout.StartsGroup[choice.Stage] ? choice.Position : choice.GroupStart;
        if (slot == MaxLength || layout.StartsGroup[slot])
        {
            bool startsRun = slot == MaxLength || layout.Follows[slot] == GroupLayout.None;
            Take(choice, out next, least: startsRun ? 0 : groupStart + 1);
            return;
        }

        Take(choice, out next, least: choice.Position + 1);
        next.GroupStart = groupStart;
    }

    protected override int Offer(in Choice choice, int least)
    {
        int position = base.Offer(choice, least);
        int freeAbove = MaxLength - position - 1 - choice.Used.CountFrom(position + 1);
        return freeAbove >= layout.NeedsAbove[choice.Stage] ? position : Choice.None;
    }
}
