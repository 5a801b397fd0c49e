namespace ListSets;

/// <summary>
/// A copy of a diagram in which each position is replaced by a label that stands for the position and its slot. A fork
/// that is reached at several depths gets a copy for each. A pair is a fork and a slot.
/// </summary>
internal sealed class SlotLabels(Diagram source) : PairWalk(new(), StateLimit.ForFamily)
{
    private readonly Dictionary<Pair, int> _labels = [];
    private readonly List<(int Position, int Slot)> _meanings = [];

    /// <summary>The copy, and what each of its labels stands for.</summary>
    public static (Diagram Labelled, (int Position, int Slot)[] Meanings) Of(Diagram source)
    {
        var walk = new SlotLabels(source);
        return (walk.Finish(walk.Walk(source.First, 0)), [.. walk._meanings]);
    }

    protected override int Settle(ref Pair pair) => pair.Left > Fork.End ? Unsettled : pair.Left;

    protected override (int Position, Pair Take, Pair Skip) Split(Pair pair)
    {
        ((int position, int take, int skip), int slot) = (source.Forks[pair.Left], pair.Right);
        if (!_labels.TryGetValue(new(position, slot), out int label))
        {
            label = _labels[new(position, slot)] = _meanings.Count;
            _meanings.Add((position, slot));
        }
        return (label, new(take, slot + 1), new(skip, slot));
    }

    protected override int Join(Pair pair, Fork result) => Table.Share(result);
}
