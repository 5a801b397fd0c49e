namespace ListSets.Benchmarks;

/// <summary>Writes a full run into the page of results, under its introduction, and draws the manual's chart.</summary>
internal static class Manual
{
    private const string Start = "\nMeasured on ";

    public static void Update(Results results, string tables)
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "ListSets.sln")))
        {
            root = root.Parent ?? throw new DirectoryNotFoundException(
                "The benchmarks must be run from a clone of the repository.");
        }

        string page = Path.Combine(root.FullName, "benchmarks", "results.md");
        File.WriteAllText(page, $"{File.ReadAllText(page).Split(Start)[0]}\n{tables}\n");
        File.WriteAllText(Path.Combine(root.FullName, "docs", "performance.svg"), new Chart(results).Render());
    }
}
