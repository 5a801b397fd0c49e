using ListSets;

namespace Tour;

internal static class Recipes
{
    public static void SubsetConstruction()
    {
        // begin-snippet: nfa-to-dfa
        // An automaton for the strings of a and b that end in "ab". A state says how much of a word it has seen.
        State none = new("ab", Seen: 0), half = none with { Seen = 1 }, whole = none with { Seen = 2 };
        var nfa = PartialFunction<(State From, char Symbol), ListSet<State>>.Empty
            .SetItem((none, 'a'), [none, half])
            .SetItem((none, 'b'), [none])
            .SetItem((half, 'b'), [whole]);

        ListSet<State> Move(ListSet<State> states, char symbol) =>
            ListSet.UnionAll(states.Select(state => nfa.GetValueOrEmpty((state, symbol))));

        ListSet<State> start = [none];
        Dictionary<ListSet<State>, Dictionary<char, ListSet<State>>> dfa = Relations
            .DepthFirst(start, states => "ab".Select(symbol => Move(states, symbol)))
            .ToDictionary(states => states, states => "ab".ToDictionary(c => c, c => Move(states, c)));

        ListSet<State> end = "abaab".Aggregate(start, (states, symbol) => dfa[states][symbol]);
        Console.WriteLine($"{dfa.Count} states, accepted: {end.Contains(whole)}"); // 3 states, accepted: True
        // end-snippet
    }

    public static void Resolution()
    {
        // begin-snippet: clauses
        Literal rain = new("rain", true), wet = new("wet", true);
        ListSet<ListSet<Literal>> clauses = [[rain], [rain.Negated, wet], [wet.Negated]];

        for (ListSet<ListSet<Literal>> known = []; known != clauses;)
        {
            known = clauses;
            var resolvents =
                from pair in clauses.AllSets(2)
                from literal in pair[0]
                where pair[1].Contains(literal.Negated)
                select pair[0].Remove(literal) | pair[1].Remove(literal.Negated);
            clauses = (clauses | resolvents).Minimal();
        }
        Console.WriteLine($"Contradictory: {clauses.Contains([])}"); // Contradictory: True
        // end-snippet
    }

    public static void FrequentItemsets()
    {
        // begin-snippet: itemsets
        ListSet<string>[] baskets =
            [["bread", "milk", "eggs"], ["bread", "milk"], ["milk", "tea"], ["bread", "eggs", "milk"], ["tea"]];
        var buyers = ListSet.UnionAll(baskets).ToDictionary(
            item => item, item => Enumerable.Range(0, baskets.Length).Where(i => baskets[i].Contains(item)).ToListSet());

        var frequent = buyers.Keys.ToListSet().AllNonEmptySubsets()
            .Prune(items => ListSet.IntersectAll(items.ToArray().Select(item => buyers[item])).Count < 2)
            .ToListSet();
        Console.WriteLine(frequent.Maximal()); // {{bread, eggs, milk}, {tea}}
        Console.WriteLine(string.Join(" ", frequent.SubsetsOf(["eggs", "tea"]))); // {eggs} {tea}
        // end-snippet
    }

    // begin-snippet: nfa-state
    private sealed record State(string Word, int Seen);
    // end-snippet

    // begin-snippet: clause-literal
    private sealed record Literal(string Name, bool IsTrue)
    {
        public Literal Negated => this with { IsTrue = !IsTrue };
    }
    // end-snippet
}
