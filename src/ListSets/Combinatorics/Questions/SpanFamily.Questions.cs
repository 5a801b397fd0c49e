using System.Numerics;

namespace ListSets;

public sealed partial class SpanFamily<T, TRow>
{
    /// <summary>
    /// How many times each item appears in the rows, in the order of the items. Equal items are counted together, and
    /// one that is in no row is left out. It takes one pass over the family's states.
    /// </summary>
    /// <example><code>var stillPossible = pizzas.Containing("ham").CountByItem();</code></example>
    /// <exception cref="NotSupportedException">The family is a slice, or its order cannot prune.</exception>
    /// <exception cref="InvalidOperationException">The family needs more than 10,000,000 states.</exception>
    public IReadOnlyList<KeyValuePair<T, BigInteger>> CountByItem()
    {
        BigInteger[] counts = new RowCounts(Window.Diagram()).ByPosition(_format.Items.Length);
        return ByValue(counts.Select((count, position) => (position, count)));
    }

    /// <summary>
    /// For each slot, how many rows have each item there, in the order of the items. An item that is never there is
    /// left out. A family with no rows has no slots. It takes one pass over the family's states.
    /// </summary>
    /// <example><code>var sizesLeft = shirts.Containing("linen").CountBySlot()[3];</code></example>
    /// <exception cref="NotSupportedException">
    /// The rows differ in length, the family is a slice, or its order cannot prune.
    /// </exception>
    /// <exception cref="InvalidOperationException">The family needs more than 10,000,000 states.</exception>
    public IReadOnlyList<IReadOnlyList<KeyValuePair<T, BigInteger>>> CountBySlot()
    {
        (Diagram labelled, (int Position, int Slot)[] meanings) = BySlot(nameof(CountBySlot));
        BigInteger[] counts = new RowCounts(labelled).ByPosition(meanings.Length);
        return
        [
            .. Enumerable.Range(0, meanings.Length)
                .OrderBy(label => (meanings[label].Slot, meanings[label].Position))
                .GroupBy(label => meanings[label].Slot, label => (meanings[label].Position, counts[label]))
                .Select(ByValue),
        ];
    }

    /// <summary>
    /// A few of the rows, among which appears every pair of values in two slots that appears in any row. They are the
    /// same on every run, but a later release may give fewer. If the rows have one slot, they cover each value.
    /// </summary>
    /// <remarks>Each row of the result takes about 17 passes over the family's states.</remarks>
    /// <example><code>var runs = Combinatorics.CrossProduct([systems, browsers, databases]).CoverPairs();</code></example>
    /// <exception cref="NotSupportedException">
    /// The rows differ in length, the family is a slice, or its order cannot prune.
    /// </exception>
    /// <exception cref="InvalidOperationException">
    /// The family needs more than 10,000,000 states, its slots have more than 20,000 values in all, or two of them have
    /// more than 100,000 pairs.
    /// </exception>
    public IReadOnlyList<TRow> CoverPairs()
    {
        (Diagram labelled, (int Position, int Slot)[] meanings) = BySlot(nameof(CoverPairs));
        (int, int)[] values = Array.ConvertAll(meanings, label => (label.Slot, _format.FirstLike(label.Position)));
        return [.. PairCover.Of(labelled, values).Select(labels => RowOf(labels, meanings))];
    }

    private (Diagram Labelled, (int Position, int Slot)[] Meanings) BySlot(string call)
    {
        _ = LengthOfRows(call, "or make a product with one slot for each item");
        return SlotLabels.Of(Window.Diagram());
    }

    /// <summary>
    /// Adds up the counts of equal items, in the order in which the items first come, and drops zeros.
    /// </summary>
    private IReadOnlyList<KeyValuePair<T, BigInteger>> ByValue(IEnumerable<(int Position, BigInteger Count)> counts) =>
    [
        .. from entry in counts
           group entry by _format.FirstLike(entry.Position) into alike
           let total = alike.Aggregate(BigInteger.Zero, (sum, entry) => sum + entry.Count)
           where !total.IsZero
           select new KeyValuePair<T, BigInteger>(_format.Items[alike.First().Position], total),
    ];
}
