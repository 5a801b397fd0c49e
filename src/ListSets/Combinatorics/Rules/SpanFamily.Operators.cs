namespace ListSets;

public sealed partial class SpanFamily<T, TRow>
{
    /// <summary>The rows of either family, in lexicographic order of their positions.</summary>
    /// <remarks>
    /// Rows are told apart by the positions of their items. The time follows the two families' states.
    /// </remarks>
    /// <example><code>var oneOrThree = toppings.AllSets(1) | toppings.AllSets(3);</code></example>
    /// <exception cref="ArgumentException">
    /// The two differ in their items, in the order of those, or in comparer.
    /// </exception>
    /// <exception cref="NotSupportedException">One is a slice, or its order cannot prune.</exception>
    /// <exception cref="InvalidOperationException">The result needs more than 10,000,000 states.</exception>
    public static SpanFamily<T, TRow> operator |(SpanFamily<T, TRow> left, SpanFamily<T, TRow> right) =>
        Combine(left, right, Keep.Union, "Union of two families of {0} items");

    /// <summary>The rows that both families have, in their order.</summary>
    /// <inheritdoc cref="op_BitwiseOr"/>
    public static SpanFamily<T, TRow> operator &(SpanFamily<T, TRow> left, SpanFamily<T, TRow> right) =>
        Combine(left, right, Keep.Both, "Intersection of two families of {0} items");

    /// <summary>The rows of the left family that the right one lacks, in their order.</summary>
    /// <inheritdoc cref="op_BitwiseOr"/>
    public static SpanFamily<T, TRow> operator -(SpanFamily<T, TRow> left, SpanFamily<T, TRow> right) =>
        Combine(left, right, Keep.LeftOnly, "Difference of two families of {0} items");

    private static SpanFamily<T, TRow> Combine(
        SpanFamily<T, TRow> left, SpanFamily<T, TRow> right, Keep keep, string name)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        left.Window.RequireRules();
        right.Window.RequireRules();
        if (left._format != right._format && !left._format.HasItemsOf(right._format))
        {
            throw new ArgumentException(
                "The two families must be made from equal items, in the same order and under the same comparer.",
                nameof(right));
        }

        Diagram rows = new Combination(left.Window.Diagram(), right.Window.Diagram(), keep).Build();
        return new(new RankWindow(ConstrainedScheme.Of(rows), new(name, left._format.Items.Length)), left._format);
    }
}
