namespace ListSets.Tests;

/// <summary>
/// What exclusions and the operators must do on every family that takes rules, by their LINQ definitions.
/// </summary>
internal static class ExclusionLaws
{
    /// <param name="family">The family under test.</param>
    /// <param name="positions">
    /// For each of its rows, numbers that are equal just where the source positions are.
    /// </param>
    public static void Check<T, TRow>(SpanFamily<T, TRow> family, int[][] positions)
        where TRow : IEnumerable<T>
    {
        TRow[] rows = [.. family];
        T[] items = [.. rows.SelectMany(row => row).Distinct()];
        var random = new Random(rows.Length);
        (SpanFamily<T, TRow> left, Func<TRow, bool> inLeft) = WithExclusions(family, items, random);
        (SpanFamily<T, TRow> right, Func<TRow, bool> inRight) = WithExclusions(family, items, random);

        int[][] kept = [.. positions.Where((_, rank) => inLeft(rows[rank]))];
        FamilyLaws.Check(left, rows.Where(inLeft), Show, rows.Take(20));
        FamilyLaws.CheckSpans(left, kept, canPrune: true);
        FamilyLaws.Check(left | right, rows.Where(row => inLeft(row) || inRight(row)), Show, rows.Take(20));
        AssertRows(left & right, row => inLeft(row) && inRight(row));
        AssertRows(left - right, row => inLeft(row) && !inRight(row));
        AssertRows(family - left, row => !inLeft(row));
        foreach (T item in items)
            AssertRows(right.Containing(item), row => inRight(row) && row.Contains(item));
        QuestionLaws.Check(family);
        QuestionLaws.Check(left | right);

        void AssertRows(SpanFamily<T, TRow> actual, Func<TRow, bool> isIn)
        {
            Assert.Equal(rows.Where(isIn).Select(Show), actual.Select(Show));
            Assert.Equal(rows.Count(isIn), actual.Count);
        }

        static string Show(TRow row) => string.Join(',', row);
    }

    public static (SpanFamily<T, TRow> Family, Func<TRow, bool> Has) WithExclusions<T, TRow>(
        SpanFamily<T, TRow> family, T[] items, Random random, int most = 3)
        where TRow : IEnumerable<T>
    {
        List<(T[] Having, T[] Unless)> rules = [];
        for (int count = random.Next(1, most + 1); count > 0; count--)
        {
            rules.Add((Some(random.Next(4)), Some(random.Next(3))));
            family = family.Exclude(rules[^1].Having, rules[^1].Unless);
        }
        return (family, row => rules.All(rule => !rule.Having.All(row.Contains) || rule.Unless.Any(row.Contains)));

        T[] Some(int count) => items.Length == 0 ? [] : random.GetItems(items, count);
    }
}
