using ListSets;

namespace Tour;

internal static class Recipes
{
    public static void FeatureFlagMatrix()
    {
        // begin-snippet: feature-flags
        ListSet<string> flags = ["cache", "dark-mode", "new-checkout", "old-checkout", "search"];
        ListSet<string> exclusive = ["new-checkout", "old-checkout"];
        var allowed = flags.PowerSet().Where(on => !on.IsSupersetOf(exclusive)).ToList();

        // A run covers, for each pair of flags, which of the two are on.
        ListSet<(ListSet<string> Pair, ListSet<string> On)> Covers(ListSet<string> on) =>
            flags.AllSets(2).Select(pair => (pair, pair & on)).ToListSet();

        var untested = ListSet.UnionAll(allowed.Select(Covers));
        List<ListSet<string>> runs = [];
        while (!untested.IsEmpty)
        {
            runs.Add(allowed.MaxBy(on => Covers(on).IntersectCount(untested))!);
            untested -= Covers(runs[^1]);
        }

        Console.WriteLine($"{runs.Count} of {allowed.Count} runs test every pair:"); // 7 of 24 runs test every pair:
        runs.ForEach(on => Console.WriteLine($"  on: {on}"));
        // end-snippet
    }

    public static void SubsetSum()
    {
        // begin-snippet: subset-sum
        ListSet<int> invoices = [120, 275, 310, 450, 515, 640, 785, 990];
        const int Payment = 1035;

        var walk = invoices.AllSubsets().Spans().GetEnumerator();
        while (walk.MoveNext())
        {
            int sum = 0;
            foreach (int amount in walk.Current)
                sum += amount;

            if (sum == Payment)
                Console.WriteLine(ListSet.Create(walk.Current)); // {120, 275, 640}
            if (sum >= Payment)
                walk.Prune();
        }
        // end-snippet
    }

    public static void TournamentRound()
    {
        // begin-snippet: tournament-round
        (string Name, int Points)[] players = [("Ann", 2), ("Bo", 2), ("Cy", 1), ("Di", 1), ("Ed", 0)];
        ListSet<(string, string)> played = [("Ann", "Bo"), ("Cy", "Di")];

        (int Gaps, string Round) best = (int.MaxValue, "");
        var rounds = Combinatorics.Groupings(players, 2).Spans().GetEnumerator();
        while (rounds.MoveNext())
        {
            var seats = rounds.Current;
            int gaps = 0, seat = 0;
            for (; seat + 1 < seats.Length; seat += 2)
            {
                gaps += Math.Abs(seats[seat].Points - seats[seat + 1].Points);
                if (gaps >= best.Gaps || played.Contains((seats[seat].Name, seats[seat + 1].Name)))
                    break;
            }

            if (seat + 1 < seats.Length)
                rounds.Prune(seat + 2);
            else
                best = (gaps, string.Join(", ", seats.ToArray().Chunk(2).Select(Names)));
        }
        Console.WriteLine(best.Round); // Ann-Cy, Bo-Di, Ed

        static string Names((string Name, int Points)[] board) => string.Join('-', board.Select(player => player.Name));
        // end-snippet
    }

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

        for (int known = 0; known < clauses.Count;)
        {
            known = clauses.Count;
            clauses |=
                from pair in clauses.AllSets(2)
                from literal in pair[0]
                where pair[1].Contains(literal.Negated)
                select pair[0].Remove(literal) | pair[1].Remove(literal.Negated);
        }
        Console.WriteLine($"Contradictory: {clauses.Contains([])}"); // Contradictory: True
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
