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
            runs.Add(allowed.MaxBy(on => (Covers(on) & untested).Count)!);
            untested -= Covers(runs[^1]);
        }

        Console.WriteLine($"{runs.Count} of {allowed.Count} runs test every pair of flags:"); // 7 of 24 runs test every pair of flags:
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

    public static void SubsetConstruction()
    {
        // begin-snippet: nfa-to-dfa
        // An automaton for the strings of a and b that end in "ab". It starts in state 0 and accepts in state 2.
        var nfa = PartialFunction<(int State, char Symbol), ListSet<int>>.Empty
            .SetItem((0, 'a'), [0, 1]).SetItem((0, 'b'), [0]).SetItem((1, 'b'), [2]);

        ListSet<int> Move(ListSet<int> states, char symbol) =>
            ListSet.UnionAll(states.Select(state => nfa.GetValueOrEmpty((state, symbol))));

        ListSet<int> start = [0];
        Dictionary<ListSet<int>, Dictionary<char, ListSet<int>>> dfa = Relations
            .DepthFirst(start, states => "ab".Select(symbol => Move(states, symbol)))
            .ToDictionary(states => states, states => "ab".ToDictionary(symbol => symbol, symbol => Move(states, symbol)));

        Console.WriteLine(dfa.Keys.ToListSet()); // {{0}, {0, 1}, {0, 2}}
        Console.WriteLine("abaab".Aggregate(start, (states, symbol) => dfa[states][symbol])); // {0, 2}
        // end-snippet
    }
}
