namespace ListSets.Benchmarks;

/// <summary>The results as Markdown.</summary>
internal static class Tables
{
    public static string Render(Results results, bool withDetails)
    {
        IEnumerable<string> tables = results.Rows
            .Where(row => withDetails || !row.Workload.IsDetail)
            .GroupBy(row => row.Workload.Table)
            .Select(rows => $"## {rows.Key}\n\n{string.Join('\n', LinesOf([.. rows]))}");
        return string.Join("\n\n", tables.Prepend($"Measured on {results.Machine}"));
    }

    public static string Ratio(double ratio) => ratio switch
    {
        >= 10 => $"{ratio:N0}x",
        >= 0.1 => $"{ratio:F2}x",
        _ => $"1/{1 / ratio:N0}",
    };

    private static string[] LinesOf(Row[] rows)
    {
        if (rows.All(row => row.Workload.Cell is not null))
            return LinesBySize(rows);

        Column[] columns = [.. ColumnsFor(rows).Where(column => rows.Any(row => column.Cell(row) is not null))];
        return
        [
            .. Head([.. columns.Select(column => column.Title)]),
            .. rows.Select(row => Line(columns.Select(column => column.Cell(row)))),
        ];
    }

    private static string[] LinesBySize(Row[] rows)
    {
        int[] sizes = [.. rows.Select(row => row.Workload.Cell!.Value.Size).Distinct().Order()];
        return
        [
            .. Head(["Work", "Compared with", .. sizes.Select(size => $"{size:N0}")]),
            .. from job in rows.GroupBy(row => row.Workload.Cell!.Value.Job)
               let peers = job.Select(row => row.FastestPeer?.Entrant.Name).Distinct()
               select Line([job.Key, string.Join(" or ", peers), .. sizes.Select(size => CellAt(job, size))]),
        ];

        static string? CellAt(IEnumerable<Row> job, int size) =>
            job.FirstOrDefault(row => row.Workload.Cell!.Value.Size == size) is { Ratio: double ratio } found
                ? $"{Time(found.Ours)}, **{Ratio(ratio)}**"
                : null;
    }

    private static string[] Head(string[] titles) => [Line(titles), Line(titles.Select(_ => "---"))];

    private static IEnumerable<Column> ColumnsFor(IEnumerable<Row> rows) =>
    [
        new("Work", row => row.Workload.Name),
        new("ListSets", row => TimeAndBytes(row.Ours)),
        new("Compared with", row => row.FastestPeer is Timing peer ? Describe(peer) : null),
        new("Ratio", row => row.Ratio is double ratio ? $"**{Ratio(ratio)}**" : null),
        .. rows.Where(row => row.Workload.ShowsLiveMemory)
            .SelectMany(row => row.Workload.Entrants)
            .Select(entrant => entrant.Name)
            .Distinct()
            .Select(name => new Column($"Kept alive by {name}", row => LiveMemory(row.Workload, name))),
        .. rows.SelectMany(row => row.Workload.Entrants)
            .Where(entrant => entrant.Role == Role.Reference)
            .Select(entrant => entrant.Name)
            .Distinct()
            .Select(ReferenceColumn),
    ];

    private static Column ReferenceColumn(string name) =>
        new(name, row => row.Others.Where(timing => timing.Entrant.Name == name).Select(Time).FirstOrDefault());

    private static string Line(IEnumerable<string?> cells) => $"| {string.Join(" | ", cells)} |";

    private static string Describe(Timing peer) => $"{peer.Entrant.Name}, {TimeAndBytes(peer)}";

    private static string TimeAndBytes(Timing timing) => $"{Time(timing)}, {Size(timing.Bytes)}";

    private static string? LiveMemory(Workload workload, string name) => workload.Entrants
        .Where(entrant => workload.ShowsLiveMemory && entrant.Name == name)
        .Select(entrant => Size(entrant.Trial.MeasureLiveBytes()))
        .FirstOrDefault();

    private static string Time(Timing timing) => Scaled(timing.Nanoseconds, "ns", "µs", "ms", "s");

    private static string Size(long bytes) => bytes < 1000 ? $"{bytes} B" : Scaled(bytes, "B", "kB", "MB", "GB");

    private static string Scaled(double value, params string[] units)
    {
        int unit = 0;
        for (; value >= 999.5 && unit + 1 < units.Length; unit++)
            value /= 1000;
        return value < 9.95 ? $"{value:F1} {units[unit]}" : $"{value:F0} {units[unit]}";
    }

    private sealed record Column(string Title, Func<Row, string?> Cell);
}
