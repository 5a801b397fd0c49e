namespace ListSets.Benchmarks;

/// <summary>The headline ratios as an SVG bar chart on a logarithmic scale, with losses to the left of 1x.</summary>
internal sealed class Chart
{
    private const int Width = 820, Left = 300, Right = 70, Top = 50, RowHeight = 26;

    private readonly Row[] _rows;

    // The powers of ten at the two ends of the axis.
    private readonly int _lowest;
    private readonly int _highest;

    public Chart(Results results)
    {
        _rows = [.. results.Rows.Where(row => row.Workload.Headline)];
        double[] powers = [0, .. _rows.Select(row => Math.Log10(row.Ratio!.Value))];
        _lowest = (int)Math.Floor(powers.Min());
        _highest = (int)Math.Ceiling(powers.Max());
    }

    private int Bottom => Top + (RowHeight * _rows.Length);

    public string Render()
    {
        IEnumerable<string> grid = Enumerable.Range(_lowest, _highest - _lowest + 1).Select(GridLine);
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{Bottom + 32}"
              font-family="sans-serif" font-size="13">
            <rect width="100%" height="100%" fill="#fff"/>
            <text x="{Width / 2}" y="26" text-anchor="middle" font-size="15"
              font-weight="bold">Speed relative to the fastest peer (log scale)</text>
            {string.Join('\n', grid.Concat(_rows.Select(Bar)))}
            </svg>

            """;
    }

    private string GridLine(int power)
    {
        double ratio = Math.Pow(10, power);
        string label = power < 0 ? $"1/{1 / ratio:N0}" : $"{ratio:N0}x";
        return $"""
            <path d="M{X(ratio)} {Top - 4}V{Bottom}" stroke="{(power == 0 ? "#444" : "#ddd")}"/>
            <text x="{X(ratio)}" y="{Bottom + 18}" text-anchor="middle" fill="#555">{label}</text>
            """;
    }

    private string Bar(Row row, int index)
    {
        double ratio = row.Ratio!.Value;
        int y = Top + (RowHeight * index), start = Math.Min(X(1), X(ratio)), end = Math.Max(X(1), X(ratio));
        return $"""
            <text x="{Left - 12}" y="{y + 14}" text-anchor="end">{row.Workload.Name}</text>
            <rect x="{start}" y="{y}" width="{end - start}" height="18" fill="{(ratio < 1 ? "#d9822b" : "#2b6cb0")}"/>
            <text x="{end + 6}" y="{y + 14}">{Tables.Ratio(ratio)}</text>
            """;
    }

    private int X(double ratio) =>
        Left + (int)((Math.Log10(ratio) - _lowest) / (_highest - _lowest) * (Width - Left - Right));
}
