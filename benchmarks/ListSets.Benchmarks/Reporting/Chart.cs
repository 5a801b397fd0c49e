namespace ListSets.Benchmarks;

/// <summary>The headline ratios as an SVG bar chart on a logarithmic scale, with losses to the left of 1x.</summary>
internal static class Chart
{
    private const int Width = 820, Left = 300, Right = 70, Top = 50, RowHeight = 26;

    public static string Render(Results results)
    {
        (string Name, double Ratio)[] bars = [.. results.Rows.Where(row => row.Workload.Headline).Select(row => (row.Workload.Name, row.Ratio!.Value))];
        int lowest = (int)Math.Floor(Math.Log10(Math.Min(1, bars.Min(bar => bar.Ratio)))), highest = (int)Math.Ceiling(Math.Log10(bars.Max(bar => bar.Ratio)));
        int bottom = Top + (RowHeight * bars.Length);

        IEnumerable<string> grid = Enumerable.Range(lowest, highest - lowest + 1).Select(power => Math.Pow(10, power)).Select(ratio => $"""
            <path d="M{X(ratio)} {Top - 4}V{bottom}" stroke="{(ratio == 1 ? "#444" : "#ddd")}"/>
            <text x="{X(ratio)}" y="{bottom + 18}" text-anchor="middle" fill="#555">{(ratio < 1 ? $"1/{1 / ratio:N0}" : $"{ratio:N0}x")}</text>
            """);
        IEnumerable<string> rows = bars.Select((bar, index) => (bar.Name, bar.Ratio, Y: Top + (RowHeight * index))).Select(bar => $"""
            <text x="{Left - 12}" y="{bar.Y + 14}" text-anchor="end">{bar.Name}</text>
            <rect x="{Math.Min(X(1), X(bar.Ratio))}" y="{bar.Y}" width="{Math.Abs(X(bar.Ratio) - X(1))}" height="18" fill="{(bar.Ratio < 1 ? "#d9822b" : "#2b6cb0")}"/>
            <text x="{Math.Max(X(1), X(bar.Ratio)) + 6}" y="{bar.Y + 14}">{Tables.Ratio(bar.Ratio)}</text>
            """);
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{bottom + 32}" font-family="sans-serif" font-size="13">
            <rect width="100%" height="100%" fill="#fff"/>
            <text x="{Width / 2}" y="26" text-anchor="middle" font-size="15" font-weight="bold">Speed relative to the fastest peer (log scale)</text>
            {string.Join('\n', grid.Concat(rows))}
            </svg>

            """;

        int X(double ratio) => Left + (int)((Math.Log10(ratio) - lowest) / (highest - lowest) * (Width - Left - Right));
    }
}
