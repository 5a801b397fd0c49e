namespace ListSets;

public sealed partial class SpanFamily<T, TRow>
{
    /// <summary>
    /// Backtracks: lazily gives, in order, the rows none of whose non-empty prefixes the predicate prunes. A whole row
    /// counts as a prefix. The time follows the prefixes that are reached, and nothing is kept.
    /// </summary>
    /// <param name="prune">
    /// Returns true to skip every row that starts with the prefix. It is asked once about each prefix that is reached,
    /// shorter ones first, so it need look only at the last item. It may read a bound that your loop tightens.
    /// </param>
    /// <example>
    /// <code>
    /// var seatings = Combinatorics.Permutations(guests).Prune(row => row is [.., "Ann", "Bo"] or [.., "Bo", "Ann"]);
    /// </code>
    /// </example>
    /// <exception cref="NotSupportedException">The family's order does not keep a common prefix together.</exception>
    public IEnumerable<TRow> Prune(RowPredicate<T> prune)
    {
        ArgumentNullException.ThrowIfNull(prune);
        Window.RequirePruning();
        return Window.IsEmpty ? [] : Survivors(prune);
    }

#pragma warning disable RS0027 // The two overloads differ in their numbers of required parameters.

    /// <summary>
    /// The family of the rows that obey a rule, in the same order. It counts, ranks, pages, samples and prunes as any
    /// family does. The time and memory follow the number of different states, and not of rows.
    /// </summary>
    /// <remarks>
    /// The delegates run during this call, must be pure, and are not kept. The limit counts states, and not their size.
    /// </remarks>
    /// <typeparam name="TState">
    /// What the rule must remember of a prefix, such as a sum. It should be equal by value, and must not change. States
    /// that are equal by <c>Equals</c> are one state. Sum amounts as <see cref="decimal"/> or as integers, since a sum
    /// of <see cref="double"/> values may miss its target by a rounding error.
    /// </typeparam>
    /// <param name="seed">The state of the empty prefix.</param>
    /// <param name="step">Gives the state after one more item.</param>
    /// <param name="accept">Says whether a row may end in this state.</param>
    /// <param name="prune">Returns true to drop every row that reaches this state. It is not asked of the seed.</param>
    /// <example>
    /// <code>
    /// var matches = Combinatorics.Subsets(amounts)
    ///     .Constrain(0m, (sum, amount) => sum + amount, accept: sum => sum == paid, prune: sum => sum > paid);
    /// </code>
    /// </example>
    /// <exception cref="NotSupportedException">The family is a slice, or its order cannot prune.</exception>
    /// <exception cref="InvalidOperationException">The rule needs more than 10,000,000 states.</exception>
    public SpanFamily<T, TRow> Constrain<TState>(
        TState seed, Func<TState, T, TState> step, Func<TState, bool> accept, Func<TState, bool>? prune = null)
    {
        ArgumentNullException.ThrowIfNull(step);
        ArgumentNullException.ThrowIfNull(accept);
        return Obeying(new StateRule<T, TState>(_format.Items, seed, step, accept, prune));
    }

#pragma warning restore RS0027

    /// <summary>
    /// The family of the rows whose items in some slots pass a test, in the same order. The time and memory follow the
    /// number of ways to fill those slots, times the number of slots from the first of them to the last.
    /// </summary>
    /// <remarks>
    /// The predicate runs during this call, must be pure, and is not kept. Rules that span the same slots multiply
    /// their costs, so put related slots side by side.
    /// </remarks>
    /// <param name="slots">Indices into a row, counted from 0.</param>
    /// <param name="accept">
    /// Receives the items in those slots, in the order given, and returns true to keep them.
    /// </param>
    /// <example>
    /// <code>
    /// var variants = Combinatorics.CrossProduct(options).Constrain([0, 3], row => row is not ["linen", "XL"]);
    /// </code>
    /// </example>
    /// <exception cref="ArgumentOutOfRangeException">A slot is outside the rows.</exception>
    /// <exception cref="NotSupportedException">
    /// The rows differ in length, the family is a slice, or its order cannot prune.
    /// </exception>
    /// <exception cref="InvalidOperationException">The rule needs more than 10,000,000 states.</exception>
    public SpanFamily<T, TRow> Constrain(IEnumerable<int> slots, RowPredicate<T> accept)
    {
        ArgumentNullException.ThrowIfNull(accept);
        int[] chosen = Guard.Copy(slots);
        int? length = LengthOfRows("a rule on slots", "or use the overload of Constrain that takes a state");
        int bad = Array.FindIndex(chosen, slot => slot < 0 || slot >= length);
        if (bad >= 0)
        {
            string limit = length is null ? "" : Invariant($", and less than the length of a row, {length}");
            throw new ArgumentOutOfRangeException(nameof(slots), chosen[bad], $"Each slot must be 0 or more{limit}.");
        }
        return Obeying(new SlotRule<T>(_format.Items, chosen, accept));
    }

    private SpanFamily<T, TRow> Obeying<TState>(IRule<TState> rule) => new(Window.Obeying(rule), _format);

    /// <summary>The one length that a call needs the rows to have, or null if there are no rows.</summary>
    private int? LengthOfRows(string call, string alternative)
    {
        ChoiceGraph? graph = Window.GraphToConstrain();
        if (graph?.MinLength == graph?.MaxLength)
            return graph?.MaxLength;

        throw new NotSupportedException(
            $"The rows of {this} differ in length, and {call} needs rows of one length. "
            + $"Choose one size, {alternative}.");
    }

    private IEnumerable<TRow> Survivors(RowPredicate<T> prune)
    {
        var walk = new Backtracking<T>(Window, _format.Items, prune);
        if (walk.IsOnRow)
            yield return _format.ToRow([]);
        while (walk.MoveNext())
            yield return _format.ToRow(walk.Current);
    }
}
