namespace ListSets;

internal sealed partial class RankWindow
{
    /// <summary>The exclusions that make the scheme, if it comes from any.</summary>
    public ExclusionList? Exclusions { get; private init; }

    // The non-empty subsets are all the subsets from rank 1 on.
    private LexicographicSubsets? NonEmptySubsets =>
        length is null && start.IsOne ? scheme as LexicographicSubsets : null;

    /// <summary>Throws unless the rows can take a rule. It builds nothing.</summary>
    public void RequireRules()
    {
        RequirePruning();
        if (IsWhole || NonEmptySubsets is not null)
            return;

        throw new NotSupportedException(
            $"Rules and questions need a whole family, unlike {this}. Constrain first, and slice after.");
    }

    /// <summary>The graph of the rows, or null if there are none.</summary>
    public ChoiceGraph? GraphToConstrain()
    {
        RequireRules();
        return IsEmpty ? null : NonEmptySubsets?.Graph(minSize: 1) ?? Scheme.Graph();
    }

    /// <summary>The diagram of the rows. A family with no rule does not keep it.</summary>
    public Diagram Diagram() => DiagramUnder(new NoRule());

    public RankWindow Obeying<TState>(IRule<TState> rule) =>
        new(ConstrainedScheme.Of(DiagramUnder(rule)), name.Constrained());

    public RankWindow Excluding(Exclusion exclusion, bool isChoice) =>
        new(scheme: null, name.Constrained()) { Exclusions = new(this, exclusion, isChoice) };

    private Diagram DiagramUnder<TState>(IRule<TState> rule) => GraphToConstrain() switch
    {
        null => ListSets.Diagram.Empty,
        _ when Scheme is ConstrainedScheme constrained => new RulePass<TState>(constrained.Diagram, rule).Build(),
        ChoiceGraph graph => new RuleBuilder<TState>(graph, rule).Build(),
    };
}
