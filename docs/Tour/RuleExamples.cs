using ListSets;

namespace Tour;

internal static class RuleExamples
{
    public static void Run()
    {
        // begin-snippet: rule-exclude
        ListSet<string> toppings = ["cheese", "cream", "ham", "pineapple", "tomato"];
        var pizzas = toppings.AllSubsets()
            .Exclude(["ham", "pineapple"])              // Never both.
            .Exclude(["ham"], unless: ["cheese"])       // Ham needs cheese.
            .Exclude([], unless: ["tomato", "cream"]);  // At least one sauce.
        Console.WriteLine($"{pizzas.Count} pizzas, {pizzas.Containing("ham").Count} with ham"); // 15 pizzas, 3 with ham
        // end-snippet

        // begin-snippet: rule-operators
        var meatless = pizzas - pizzas.Containing("ham");
        var small = pizzas & (toppings.AllSets(1) | toppings.AllSets(2));
        Console.WriteLine($"{meatless.Count} meatless, {small.Count} small"); // 12 meatless, 7 small
        // end-snippet

        // begin-snippet: rule-counts
        var left = pizzas.Containing("ham").CountByItem();
        Console.WriteLine(string.Concat(left)); // [cheese, 3][cream, 2][ham, 3][tomato, 2]
        // end-snippet

        // begin-snippet: rule-order
        // Each client setting is in slot 2i, with its server setting beside it.
        var settings = Combinatorics.CartesianPower(["off", "low", "high", "max"], 24);
        for (int i = 0; i < 12; i++)
            settings = settings.Constrain([2 * i, (2 * i) + 1], pair => pair[0] == pair[1]);
        Console.WriteLine($"{settings.Count} agree"); // 16777216 agree
        // end-snippet
    }
}
