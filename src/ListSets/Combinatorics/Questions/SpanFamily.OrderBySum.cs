namespace ListSets;

public sealed partial class SpanFamily<T, TRow>
{
#pragma warning disable RS0026 // The overloads differ in the type of a required parameter, as those of LINQ's Sum do.

    /// <summary>
    /// The rows in order of the sum of their items' weights, lazily. Ties keep the family's order, in both directions.
    /// The call takes one pass over the family's states, and each row then costs about the number of items.
    /// </summary>
    /// <remarks>The weights are read once, during the call, and are added with no rounding.</remarks>
    /// <param name="weight">Gives an item's weight, which may be negative.</param>
    /// <param name="descending">Whether the greatest sum comes first.</param>
    /// <example><code>var cheapest = pizzas.OrderBySum(topping => prices[topping]).Take(10);</code></example>
    /// <exception cref="ArgumentException">A weight is NaN or infinite.</exception>
    /// <exception cref="OverflowException">The sum of some row is outside the range of the weights' type.</exception>
    /// <exception cref="NotSupportedException">The family is a slice, or its order cannot prune.</exception>
    /// <exception cref="InvalidOperationException">The family needs more than 10,000,000 states.</exception>
    public IEnumerable<TRow> OrderBySum(Func<T, long> weight, bool descending = false) =>
        ByItemWeights(weight, ExactWeights.Of, descending);

    /// <inheritdoc cref="OrderBySum(Func{T, long}, bool)"/>
    public IEnumerable<TRow> OrderBySum(Func<T, double> weight, bool descending = false) =>
        ByItemWeights(weight, ExactWeights.Of, descending);

    /// <inheritdoc cref="OrderBySum(Func{T, long}, bool)"/>
    public IEnumerable<TRow> OrderBySum(Func<T, decimal> weight, bool descending = false) =>
        ByItemWeights(weight, ExactWeights.Of, descending);

    /// <summary>The rows in order of the sum of weights that depend on each item's slot too, lazily.</summary>
    /// <param name="weight">Gives the weight of an item in a slot, which is an index into the row.</param>
    /// <param name="descending">Whether the greatest sum comes first.</param>
    /// <example><code>var plan = orders.OrderBySum((worker, job) => worker.Hours[job]).First();</code></example>
    /// <inheritdoc cref="OrderBySum(Func{T, long}, bool)"/>
    public IEnumerable<TRow> OrderBySum(Func<T, int, long> weight, bool descending = false) =>
        BySlotWeights(weight, ExactWeights.Of, descending);

    /// <inheritdoc cref="OrderBySum(Func{T, int, long}, bool)"/>
    public IEnumerable<TRow> OrderBySum(Func<T, int, double> weight, bool descending = false) =>
        BySlotWeights(weight, ExactWeights.Of, descending);

    /// <inheritdoc cref="OrderBySum(Func{T, int, long}, bool)"/>
    public IEnumerable<TRow> OrderBySum(Func<T, int, decimal> weight, bool descending = false) =>
        BySlotWeights(weight, ExactWeights.Of, descending);

#pragma warning restore RS0026

    private IEnumerable<TRow> ByItemWeights<TWeight>(
        Func<T, TWeight> weight, Func<TWeight[], ExactWeights> exactly, bool descending)
    {
        ArgumentNullException.ThrowIfNull(weight);
        Diagram diagram = Window.Diagram();

        // An item that is in no row is not asked for its weight.
        bool[] isUsed = new bool[_format.Items.Length];
        foreach (Fork fork in diagram.Forks.AsSpan(Fork.End + 1))
            isUsed[fork.Position] = true;
        TWeight[] weights = [.. _format.Items.Select((item, position) => isUsed[position] ? weight(item) : default!)];
        return LightestRows.Of(diagram, exactly(weights), descending).Select(_format.RowAt);
    }

    private IEnumerable<TRow> BySlotWeights<TWeight>(
        Func<T, int, TWeight> weight, Func<TWeight[], ExactWeights> exactly, bool descending)
    {
        ArgumentNullException.ThrowIfNull(weight);
        (Diagram labelled, (int Position, int Slot)[] meanings) = SlotLabels.Of(Window.Diagram());
        TWeight[] weights = Array.ConvertAll(meanings, label => weight(_format.Items[label.Position], label.Slot));
        return LightestRows.Of(labelled, exactly(weights), descending).Select(labels => RowOf(labels, meanings));
    }

    private TRow RowOf(int[] labels, (int Position, int Slot)[] meanings) =>
        _format.RowAt(Array.ConvertAll(labels, label => meanings[label].Position));
}
