using ListSets;

namespace Tour;

internal static class FunctionExamples
{
    public static void Run()
    {
        // begin-snippet: function-basics
        var stock = PartialFunction.Create(["bolt", "nut"], [40, 15]);
        var shipped = PartialFunction.Point("nut", -15).SetItem("bolt", -10);
        var left = stock.Combine(shipped, (have, change) => have + change, dropWhen: count => count == 0);

        Console.WriteLine(left); // {bolt -> 30}
        Console.WriteLine(stock.Graph()); // {(bolt, 40), (nut, 15)}
        Console.WriteLine((left["bolt"], left.GetValueOrDefault("nut", 0))); // (30, 0)
        // end-snippet

        // begin-snippet: function-builder
        var counts = PartialFunction.CreateBuilder<char, int>();
        foreach (char letter in "banana")
            counts[letter] = counts.GetValueOrDefault(letter) + 1;
        Console.WriteLine(counts.ToImmutable().Filter((_, count) => count > 1)); // {a -> 3, n -> 2}
        // end-snippet

        // begin-snippet: function-override
        Func<int, int> reciprocal = FuncOps.Override<int, int>(x => 100 / x, 0, int.MaxValue);
        Console.WriteLine((reciprocal(4), reciprocal(0))); // (25, 2147483647)
        // end-snippet
    }
}
