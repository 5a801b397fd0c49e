using ListSets;

namespace Tour;

internal static class FirstExample
{
    public static void Run()
    {
        // begin-snippet: first-example
        ListSet<int> a = ListSet.Setify([3, 1, 2, 3]);
        Console.WriteLine(a | [4]); // {1, 2, 3, 4}
        Console.WriteLine(string.Join(" ", a.AllSets(2))); // {1, 2} {1, 3} {2, 3}

        // Of the 2^60 subsets of the numbers 1 to 60, those that add up to 900. None is made until you ask for it.
        var matches = Combinatorics.Subsets(Enumerable.Range(1, 60))
            .Constrain(0, (sum, number) => sum + number, accept: sum => sum == 900);
        Console.WriteLine(matches.Count); // 3340855347117641
        Console.WriteLine(matches.Page(1_000_000_000, 20).First().Sum()); // 900
        // end-snippet
    }
}
