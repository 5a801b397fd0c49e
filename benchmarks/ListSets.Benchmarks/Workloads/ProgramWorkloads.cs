namespace ListSets.Benchmarks;

/// <summary>Small programs, each written the obvious way for each library. No time counts unless all agree.</summary>
internal static class ProgramWorkloads
{
    private const string Tree = "ImmutableSortedSet";
    private const string Hashed = "ImmutableHashSet";

    public static IEnumerable<Workload> All() =>
    [
        Row(
            "closure under a rule, on formula trees",
            Closure.Axioms,
            Closure.OnListSets,
            (Tree, Closure.OnTrees),
            (Hashed, Closure.OnHashSets)),
        Row(
            "breadth-first search, on record states",
            Jugs.Capacities,
            Jugs.OnListSets,
            (Tree, Jugs.OnTrees),
            (Hashed, Jugs.OnHashSets)),
        Row(
            "DPLL solver, on sets of sets of records",
            Dpll.Formulas,
            Dpll.OnListSets,
            (Tree, Dpll.OnTrees),
            (Hashed, Dpll.OnHashSets)),
        Row(
            "subset construction, on sets of ints",
            SubsetConstruction.Automaton,
            SubsetConstruction.OnListSets,
            (Tree, SubsetConstruction.OnTrees),
            (Hashed, SubsetConstruction.OnHashSets),
            ("F# Set", SubsetConstruction.OnFSharpSets)),
        Row(
            "dataflow fixpoint, on sets of strings",
            Liveness.Graph,
            Liveness.OnListSets,
            (Tree, Liveness.OnTrees),
            (Hashed, Liveness.OnHashSets)),
        Row("frequent itemsets by Eclat", Eclat.BasketsByItem, Eclat.OnListSets, ("HashSet", Eclat.OnHashSets)),
        Row("maximal cliques", Cliques.Graph, Cliques.OnListSets, ("HashSet", Cliques.OnHashSets)),

        // Checking the answers here would warm the code up. The row above has checked them.
        new(
            "Whole programs",
            "maximal cliques, once in a new process",
            Entrant.Ours(Trial.Of(Cliques.Graph, graph => Cliques.OnListSets(graph))),
            Entrant.Peer("HashSet", Trial.Of(Cliques.Graph, graph => Cliques.OnHashSets(graph)))) { Pace = Pace.Cold },
    ];

    private static Workload Row<TInput>(
        string name, Func<TInput> input, Func<TInput, int> ours, params (string Name, Func<TInput, int> Run)[] peers)
    {
        Entrant[] entrants =
        [
            Entrant.Ours(Trial.Of(input, given => ours(given))),
            .. from peer in peers
               select Entrant.Peer(peer.Name, Trial.Of(() => Checked(peer.Run), given => peer.Run(given))),
        ];
        return new("Whole programs", name, entrants) { Headline = true, Pace = Pace.Long };

        TInput Checked(Func<TInput, int> peer)
        {
            TInput given = input();
            return peer(given) == ours(given) ? given : throw new InvalidOperationException($"{name}: answers differ.");
        }
    }
}
