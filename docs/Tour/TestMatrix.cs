using ListSets;

namespace Tour;

internal static class TestMatrix
{
    public static void Run()
    {
        // begin-snippet: test-matrix
        string[][] parameters =
        [
            ["linux", "macos", "windows"], ["chrome", "edge", "firefox", "safari"], ["x64", "arm64"],
            ["postgres", "sqlite", "sqlserver"],
            .. Enumerable.Repeat<string[]>(["off", "on", "auto"], 16),
        ];
        var allowed = Combinatorics.CrossProduct(parameters)
            .Exclude(["safari"], unless: ["macos"])
            .Exclude(["arm64", "sqlserver"])
            .Constrain([4, 19], flags => flags is not ["on", "on"]);

        var runs = allowed.CoverPairs();
        Console.WriteLine($"{runs.Count} of {allowed.Count} runs"); // 23 of 1913187600 runs
        // end-snippet
        foreach (var run in runs)
            Console.WriteLine($"  {string.Join(' ', run)}");
    }
}
