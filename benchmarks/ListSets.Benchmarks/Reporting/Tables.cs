namespace ListSets.Benchmarks;

/// <summary>The results as Markdown.</summary>
internal static class Tables
{
    public static string Render(Results results) =>
        string.Join("\n\n", results.Rows.GroupBy(row => row.Workload.Table).Select(Table).Prepend($"Measured on {results.Machine}"));

    public static string Ratio(double ratio) => ratio switch
    {
        >= 10 => $"{ratio:N0}x",
        >= 0.1 => $"{ratio:F2}x",
        _ => $"1/{1 / ratio:N0}",
    };

    private static string Table(IGrouping<string, Row> rows)
    {
        List<(string Title, Func<Row, string?> Cell)> columns =
        [
            ("Work", row => row.Workload.Name),
            ("ListSets", row => Time(row.Ours)),
            ("Allocated", row => Size(row.Ours.Bytes)),
            ("Fastest peer", row => row.FastestPeer is Timing peer ? $"{peer.Entrant.Name}, {Time(peer)}, {Size(peer.Bytes)}" : null),
            ("Ratio", row => row.Ratio is double ratio ? $"**{Ratio(ratio)}**" : null),
            ("Stays alive", row => row.Workload.ShowsLiveMemory ? LiveMemory(row.Workload) : null),
        ];
        foreach (string name in rows.SelectMany(row => row.Others).Where(timing => timing.Entrant.Role == Role.Reference).Select(timing => timing.Entrant.Name).Distinct())
            columns.Add((name, row => row.Others.Where(timing => timing.Entrant.Name == name).Select(Time).FirstOrDefault()));
        columns.RemoveAll(column => rows.All(row => column.Cell(row) is null));

        IEnumerable<IEnumerable<string?>> lines =
            [columns.Select(column => column.Title), columns.Select(_ => "---"), .. rows.Select(row => columns.Select(column => column.Cell(row)))];
        return $"### {rows.Key}\n\n{string.Join('\n', lines.Select(cells => $"| {string.Join(" | ", cells)} |"))}";
    }

    private static string LiveMemory(Workload workload) =>
        string.Join(" against ", workload.Entrants.Select(entrant => Size(entrant.Trial.MeasureLiveBytes())));

    private static string Time(Timing timing) => Scaled(timing.Nanoseconds, "ns", "µs", "ms", "s");

    private static string Size(long bytes) => bytes < 1000 ? $"{bytes} B" : Scaled(bytes, "B", "kB", "MB", "GB");

    private static string Scaled(double value, params string[] units)
    {
        int unit = 0;
        for (; value >= 999.5 && unit + 1 < units.Length; unit++)
            value /= 1000;
        return value < 9.95 ? $"{value:F1} {units[unit]}" : $"{value:F0} {units[unit]}";
    }
}
