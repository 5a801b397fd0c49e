namespace ListSets.Benchmarks;

/// <summary>Writes a full run into the manual: its tables under the page's last heading, and its chart.</summary>
internal static class Manual
{
    private const string Heading = "\n## Results\n";

    public static void Update(Results results, string tables)
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "ListSets.sln")))
        {
            root = root.Parent ?? throw new DirectoryNotFoundException(
                "The benchmarks must be run from a clone of the repository.");
        }

        string page = Path.Combine(root.FullName, "docs", "performance.md");
        File.WriteAllText(page, $"{File.ReadAllText(page).Split(Heading)[0]}{Heading}\n{tables}\n");
        File.WriteAllText(Path.ChangeExtension(page, ".svg"), new Chart(results).Render());
    }
}
