using System.Numerics;

namespace ListSets.Tests;

/// <summary>What each question must answer on every family that takes rules, by its LINQ definition.</summary>
internal static class QuestionLaws
{
    public static void Check<T, TRow>(SpanFamily<T, TRow> family)
        where TRow : IEnumerable<T>
    {
        T[][] rows = [.. family.Select(row => row.ToArray())];
        CheckOrders(family, rows);
        AssertCounts(rows.SelectMany(row => row), family.CountByItem());
        if (rows.DistinctBy(row => row.Length).Count() > 1)
        {
            Assert.Throws<NotSupportedException>(family.CountBySlot);
            Assert.Throws<NotSupportedException>(family.CoverPairs);
            return;
        }

        var bySlot = family.CountBySlot();
        Assert.Equal(rows.FirstOrDefault()?.Length ?? 0, bySlot.Count);
        for (int slot = 0; slot < bySlot.Count; slot++)
            AssertCounts(rows.Select(row => row[slot]), bySlot[slot]);

        IReadOnlyList<TRow> cover = family.CoverPairs();
        Assert.All(cover, row => Assert.True(family.Contains(row)));
        Assert.True(PairsIn(rows).SetEquals(PairsIn(cover.Select(row => row.ToArray()))));
        Assert.Equal(cover.Count, cover.DistinctBy(row => Show(row)).Count());
    }

    /// <summary>Each value paired with itself too, so that rows of one slot have something to cover.</summary>
    public static HashSet<(int, T, int, T)> PairsIn<T>(IEnumerable<T[]> rows) =>
    [
        .. from row in rows
           from second in Enumerable.Range(0, row.Length)
           from first in Enumerable.Range(0, second + 1)
           select (first, row[first], second, row[second]),
    ];

    private static void CheckOrders<T, TRow>(SpanFamily<T, TRow> family, T[][] rows)
        where TRow : IEnumerable<T>
    {
        foreach (bool descending in new[] { false, true })
        {
            AssertOrder((item, _) => Weight(item, 0), family.OrderBySum(item => Weight(item, 0), descending));
            AssertOrder((_, _) => 0, family.OrderBySum(_ => 0m, descending));
            AssertOrder(Weight, family.OrderBySum((item, slot) => Weight(item, slot), descending));
            AssertOrder(Weight, family.OrderBySum((item, slot) => Weight(item, slot) / 10m, descending));
            AssertOrder(Weight, family.OrderBySum((item, slot) => Weight(item, slot) / 8.0, descending));

            void AssertOrder(Func<T, int, long> weight, IEnumerable<TRow> actual) => Assert.Equal(
                rows.OrderBy(row => row.Select(weight).Sum() * (descending ? -1 : 1)).Select(Show),
                actual.Select(row => Show(row)));
        }

        // The weights are few and of both signs, so many rows tie.
        long Weight(T item, int slot) => (($"{item}".Sum(letter => letter) * (slot + 3)) + rows.Length) % 5 - 2;
    }

    private static void AssertCounts<T>(IEnumerable<T> items, IReadOnlyList<KeyValuePair<T, BigInteger>> counts) =>
        Assert.Equal(
            items.GroupBy(item => item).Select(alike => $"{alike.Key}: {alike.Count()}").Order(),
            counts.Select(count => $"{count.Key}: {count.Value}").Order());

    private static string Show<T>(IEnumerable<T> row) => string.Join(',', row);
}
