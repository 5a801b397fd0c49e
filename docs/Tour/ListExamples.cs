using ListSets;

namespace Tour;

internal static class ListExamples
{
    public static void Run()
    {
        // begin-snippet: lists-and-graphs
        var (folder, _, _) = ListOps.LongestCommonPrefix("src/app/a.cs".Split('/'), "src/app/ui/b.cs".Split('/'));
        Console.WriteLine(string.Join('/', folder)); // src/app

        var uses = new[] { ("app", "ui"), ("app", "db"), ("ui", "log"), ("db", "log"), ("log", "app") }
            .ToLookup(edge => edge.Item1, edge => edge.Item2);
        Console.WriteLine(string.Join(' ', Relations.DepthFirst("app", module => uses[module]))); // app ui log db
        // end-snippet
    }
}
