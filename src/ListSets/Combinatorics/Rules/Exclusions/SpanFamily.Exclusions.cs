namespace ListSets;

public sealed partial class SpanFamily<T, TRow>
{
    /// <summary>
    /// The family without the rows that hold all the items of <paramref name="having"/> and none of
    /// <paramref name="unless"/>, in the same order. The call costs only the length of its arguments.
    /// </summary>
    /// <remarks>
    /// The exclusions are applied together when the family is first used, so it is fine to add thousands in a loop.
    /// That use throws an <see cref="InvalidOperationException"/> if they need more than 10,000,000 states. They need
    /// the fewest if the items that each names are near each other in the family's items.
    /// </remarks>
    /// <param name="having">Items that may not all be in one row. With none, every row needs one of the others.</param>
    /// <param name="unless">Items of which any one lets such a row stay.</param>
    /// <example>
    /// <code>
    /// var pizzas = toppings.AllSubsets().Exclude(["ham", "pineapple"]).Exclude(["ham"], unless: ["cheese"]);
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">An item is not among those that the family was made from.</exception>
    /// <exception cref="NotSupportedException">The family is a slice, or its order cannot prune.</exception>
    public SpanFamily<T, TRow> Exclude(IEnumerable<T> having, IEnumerable<T>? unless = null)
    {
        T[] required = Guard.Copy(having), excuses = unless is null ? [] : Guard.Copy(unless);
        Window.RequireRules();
        var exclusion = new Exclusion(
            PositionsOfEach(required, nameof(having)),
            [.. PositionsOfEach(excuses, nameof(unless)).SelectMany(positions => positions)]);
        return new(Window.Excluding(exclusion, isChoice: false), _format);
    }

    /// <summary>The family of the rows that hold the item, in the same order.</summary>
    /// <remarks>
    /// Its first use takes one pass over this family's states, and has the limit of <see cref="Exclude"/>.
    /// </remarks>
    /// <example><code>var stillPossible = pizzas.Containing("ham").CountByItem();</code></example>
    /// <exception cref="ArgumentException">The item is not among those that the family was made from.</exception>
    /// <exception cref="NotSupportedException">The family is a slice, or its order cannot prune.</exception>
    public SpanFamily<T, TRow> Containing(T item)
    {
        Window.RequireRules();
        return new(Window.Excluding(new([], PositionsOf(item, nameof(item))), isChoice: true), _format);
    }

    private int[][] PositionsOfEach(T[] items, string parameterName)
    {
        HashSet<int> seen = [];
        return [.. items.Select(item => PositionsOf(item, parameterName)).Where(positions => seen.Add(positions[0]))];
    }

    private int[] PositionsOf(T item, string parameterName) => _format.PositionsOf(item) is [_, ..] positions
        ? positions
        : throw new ArgumentException($"The item '{Display.Value(item)}' is not among those of {this}.", parameterName);
}
