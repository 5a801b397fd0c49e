using ListSets;

namespace Tour;

internal static class FirstExample
{
    public static void Run()
    {
        // begin-snippet: first-example
        ListSet<int> a = ListSet.Setify([3, 1, 2, 3]);
        Console.WriteLine(a | [4]); // {1, 2, 3, 4}
        Console.WriteLine(a.Image(x => x % 2)); // {0, 1}
        Console.WriteLine(string.Join(" ", a.AllSets(2))); // {1, 2} {1, 3} {2, 3}
        Console.WriteLine(Enumerable.Range(0, 70).ToListSet().PowerSet().Count); // 1180591620717411303424
        // end-snippet
    }
}
