namespace ListSets.Tests;

/// <summary>The laws that every family obeys, checked against the rows it should have.</summary>
internal static class FamilyLaws
{
    /// <param name="family">The family under test.</param>
    /// <param name="expected">Its rows.</param>
    /// <param name="show">Text that is equal exactly for equal rows.</param>
    /// <param name="strangers">More rows to look up, which it may or may not have.</param>
    public static void Check<TRow>(
        Family<TRow> family, IEnumerable<TRow> expected, Func<TRow, string> show, IEnumerable<TRow> strangers)
    {
        TRow[] rows = [.. expected], probes = [.. rows.Concat(strangers).DistinctBy(show)];
        string[] texts = [.. rows.Select(show)];
        CheckWindow(family, texts);
        foreach ((int start, int count) in Ranges(rows.Length))
            CheckWindow(family.Slice(start, count), texts[start..(start + count)]);
        for (int rank = 0; rank < rows.Length; rank++)
            Assert.Equal(texts.Skip(rank).Take(3), family.Slice(rank, rows.Length - rank).Take(3).Select(show));

        foreach (int parts in new[] { 1, 3, 7 })
        {
            IReadOnlyList<Family<TRow>> slices = family.Split(parts);
            Assert.Equal(
                Enumerable.Range(0, parts).Select(part => (rows.Length + parts - 1 - part) / parts),
                slices.Select(slice => (int)slice.Count));
            Assert.Equal(texts, slices.SelectMany(slice => slice.Slice(0, slice.Count)).Select(show));
        }
        foreach (int page in new[] { 0, 1, rows.Length / 3, (rows.Length / 3) + 1 })
            Assert.Equal(texts.Skip(3 * page).Take(3), family.Page(page, 3).Select(show));
        Assert.Equal(texts.Order(), family.Sample(rows.Length, new Random(1)).Select(show).Order());
        Assert.Equal(texts.Order(), family.InRandomOrder(new Random(1)).Select(show).Order());

        void CheckWindow(Family<TRow> window, string[] inside)
        {
            Assert.Equal(inside.Length, window.Count);
            Assert.Equal(inside, window.Take(inside.Length + 1).Select(show));
            Assert.Equal(inside, window.ToArray().Select(show));
            Assert.Equal(inside, window.ToList().Select(show));
            Assert.Equal(inside, inside.Select((_, rank) => show(window[rank])));
            Assert.Throws<ArgumentOutOfRangeException>(() => window[inside.Length]);
            Assert.Equal(inside.Skip(2), window.Skip(2).Select(show));
            foreach (TRow row in probes)
            {
                int rank = Array.IndexOf(inside, show(row));
                Assert.True(
                    window.RankOf(row) == rank && window.Contains(row) == rank >= 0,
                    $"{show(row)} should rank {rank} in {window}");
            }
        }
    }

    /// <summary>Spans agree with kept rows, and pruning equals filtering, in the whole family and in slices.</summary>
    public static void CheckSpans<T, TRow>(SpanFamily<T, TRow> family, int[][] positions, bool canPrune)
        where TRow : IEnumerable<T>
    {
        string[] texts = [.. family.Select(row => string.Concat(row))];
        var random = new Random(positions.Length);
        foreach ((int start, int count) in Ranges(texts.Length).Prepend((0, -1)))
        {
            SpanFamily<T, TRow> window = count < 0 ? family : family.Slice(start, count);
            foreach (double pruneChance in canPrune ? new[] { 0, 0.1, 0.5, 1 } : [0])
            {
                RowWalk<T> walk = window.Spans().GetEnumerator();
                List<int[]> pruned = [];
                foreach (int rank in Enumerable.Range(start, (int)window.Count))
                {
                    int[] row = positions[rank];
                    if (pruned.Any(prefix => row.AsSpan().StartsWith(prefix)))
                        continue;
                    Assert.True(walk.MoveNext());
                    for (int repeat = 0; repeat < 2 && random.NextDouble() < pruneChance; repeat++)
                    {
                        pruned.Add(row[..Math.Max(random.Next(row.Length + 1), random.Next(row.Length + 1))]);
                        walk.Prune(pruned[^1].Length);
                    }
                    Assert.Equal(texts[rank], string.Concat(walk.Current.ToArray()));
                }
                Assert.False(walk.MoveNext() || walk.MoveNext());
            }
        }

        RowWalk<T> refusing = family.Spans().GetEnumerator();
        if (!canPrune && refusing.MoveNext())
        {
            Assert.Contains(
                "SubsetOrder.Lexicographic",
                Assert.Throws<NotSupportedException>(refusing.Prune).Message,
                StringComparison.Ordinal);
        }
    }

    private static IEnumerable<(int Start, int Count)> Ranges(int length)
    {
        var random = new Random(length);
        return Enumerable.Range(0, 5)
            .Select(_ => random.Next(length + 1))
            .Select(start => (start, random.Next(length - start + 1)))
            .Distinct();
    }
}
