namespace ListSets.Tests;

/// <summary>What every family that can prune must do under a rule, checked against a filter of its rows.</summary>
internal static class RuleLaws
{
    /// <param name="family">The family under test.</param>
    /// <param name="positions">For each of its rows, numbers that are equal just where the source positions are.</param>
    /// <param name="rules">How many rules to put on top of each other.</param>
    public static void Check<T, TRow>(SpanFamily<T, TRow> family, int[][] positions, int rules = 2)
        where TRow : IEnumerable<T>
    {
        TRow[] rows = [.. family];
        var random = new Random(rows.Length + rules);
        CheckPrune(family, rows, positions, random);
        int start = random.Next(rows.Length + 1), end = random.Next(start, rows.Length + 1);
        CheckPrune(family.Slice(start, end - start), rows[start..end], positions[start..end], random);
        if (rules == 0)
            return;

        int modulus = random.Next(3, 9), length = rows.Select(row => row.Count()).FirstOrDefault();
        CheckConstrained(
            family.Constrain(1, Step, accept: state => state % 3 != 0, prune: state => state == 7),
            row => row.Aggregate(1, Step) % 3 != 0 && !Prefixes(row).Any(prefix => prefix.Aggregate(1, Step) == 7));
        if (length == 0 || rows.Any(row => row.Count() != length))
            return;

        int[] slots = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => random.Next(length))];
        CheckConstrained(
            family.Constrain(slots, items => items.ToArray().Aggregate(1, Step) != 1),
            row => slots.Select(slot => row.ElementAt(slot)).Aggregate(1, Step) != 1);

        int Step(int state, T item) => ((3 * state) + item.ToString()[0]) % modulus;

        void CheckConstrained(SpanFamily<T, TRow> constrained, Func<TRow, bool> obeys)
        {
            int[][] kept = [.. positions.Where((_, rank) => obeys(rows[rank]))];
            FamilyLaws.Check(constrained, rows.Where(obeys), Show, rows.Take(20));
            FamilyLaws.CheckSpans(constrained, kept, canPrune: true);
            Assert.Equal(kept.Length, constrained.AggregateParallel(CountRows, (x, y) => x + y));
            Check(constrained, kept, rules - 1);
        }

        static string Show(TRow row) => string.Join(',', row);
    }

    private static int CountRows<T>(RowWalk<T> walk)
    {
        int count = 0;
        while (walk.MoveNext())
            count++;
        return count;
    }

    private static IEnumerable<T[]> Prefixes<T>(IEnumerable<T> row) =>
        Enumerable.Range(1, row.Count()).Select(length => row.Take(length).ToArray());

    // The predicate must be asked about exactly the prefixes that a recursion by hand reaches, in its order.
    private static void CheckPrune<T, TRow>(SpanFamily<T, TRow> family, TRow[] rows, int[][] positions, Random random)
        where TRow : IEnumerable<T>
    {
        int salt = random.Next(100);
        List<string> asked = [], reached = [], survivors = [];
        HashSet<string> seen = [];
        for (int rank = 0; rank < rows.Length; rank++)
        {
            string[] prefixes = [.. Prefixes(rows[rank]).Select(prefix => string.Concat(prefix))];
            int passed = prefixes.TakeWhile(prefix => !IsPruned(prefix)).Count();
            string[] byPosition = [.. Prefixes(positions[rank]).Select(prefix => string.Join(',', prefix))];
            reached.AddRange(prefixes.Take(passed + 1).Where((_, i) => seen.Add(byPosition[i])));
            if (passed == prefixes.Length)
                survivors.Add(string.Concat(rows[rank]));
        }

        Assert.Equal(survivors, family.Prune(Ask).Select(row => string.Concat(row)).ToList());
        Assert.Equal(reached, asked);

        bool IsPruned(string prefix) => prefix.Aggregate(salt, (hash, letter) => ((31 * hash) + letter) % 101) < 15;

        bool Ask(ReadOnlySpan<T> prefix)
        {
            asked.Add(string.Concat(prefix.ToArray()));
            return IsPruned(asked[^1]);
        }
    }
}
