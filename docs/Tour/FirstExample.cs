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
        // end-snippet

        // begin-snippet: first-rule
        Dictionary<string, decimal> prices = new() { ["cheese"] = 2, ["ham"] = 3, ["olives"] = 1, ["tomato"] = 1 };
        var pizzas = prices.Keys.ToListSet().AllSubsets().Exclude(["ham"], unless: ["cheese"]); // Ham needs cheese.
        Console.WriteLine(pizzas.Count); // 12

        var cheapest = pizzas.Containing("ham").OrderBySum(topping => prices[topping]).Take(2);
        Console.WriteLine(string.Join(" ", cheapest)); // {cheese, ham} {cheese, ham, olives}

        // A row that is a list is an ImmutableArray, which prints only its type's name, so join its items.
        var route = Combinatorics.Permutations(["Oslo", "Lima", "Pune"]).Last();
        Console.WriteLine(string.Join(", ", route)); // Pune, Lima, Oslo
        // end-snippet
    }
}
