using ListSets;

namespace Tour;

internal static class SetExamples
{
    public static void Run()
    {
        // begin-snippet: set-algebra
        ListSet<int> primes = [7, 2, 5, 3, 2];
        ListSet<int> odds = Enumerable.Range(1, 9).Where(int.IsOddInteger).ToListSet();

        Console.WriteLine(primes & odds); // {3, 5, 7}
        Console.WriteLine(primes ^ odds); // {1, 2, 9}
        Console.WriteLine(primes.Subtract([5, 5, 11])); // {2, 3, 7}
        Console.WriteLine(primes.Image(p => p % 3)); // {0, 1, 2}
        Console.WriteLine(odds.Between(4, 9)); // {5, 7, 9}
        // end-snippet

        // begin-snippet: set-builder
        var squares = ListSet.CreateBuilder<int>();
        for (int i = -3; i <= 3; i++)
            squares.Add(i * i);
        Console.WriteLine(squares.ToImmutable()); // {0, 1, 4, 9}
        // end-snippet

        // begin-snippet: set-comparer
        var tags = ListSet.Create(StringComparer.OrdinalIgnoreCase, "linq");
        Console.WriteLine(tags | ["LINQ", "Span"]); // {linq, Span}
        Console.WriteLine((tags.SetEquals(["LINQ"]), tags == ListSet.Create("linq"))); // (True, False)
        // end-snippet
    }
}
