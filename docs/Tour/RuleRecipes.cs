using ListSets;

namespace Tour;

internal static class RuleRecipes
{
    public static void Run()
    {
        SubsetSum();
        Variants();
        GiftDraw();
        TournamentRound();
    }

    private static void SubsetSum()
    {
        // begin-snippet: subset-sum
        (string Number, decimal Amount)[] invoices =
            [("A1", 40), ("A2", 25), ("A3", 40), ("A4", 15), ("A5", 25), ("A6", 60), ("A7", 35), ("A8", 20)];
        const decimal Payment = 80;

        var matches = Combinatorics.Subsets(invoices)
            .Constrain(0m, (sum, invoice) => sum + invoice.Amount, sum => sum == Payment, prune: sum => sum > Payment);
        Console.WriteLine($"{matches.Count} matches"); // 8 matches
        Console.WriteLine(string.Join(" + ", matches.ElementAt(2))); // (A1, 40) + (A4, 15) + (A5, 25)
        // end-snippet
    }

    private static void Variants()
    {
        // begin-snippet: variants
        string[][] options =
        [
            ["cotton", "linen", "wool"], ["black", "navy", "white"], ["short", "long"], ["S", "M", "L", "XL"],
        ];
        var variants = Combinatorics.CrossProduct(options)
            .Constrain([0, 3], row => row is not ["linen", "XL"])
            .Constrain([0, 2], row => row is not ["wool", "short"]);

        var page = variants.Page(index: 2, size: 20);
        Console.WriteLine($"{page.Count} of {variants.Count} variants"); // 14 of 54 variants
        Console.WriteLine(string.Join(" ", page.First())); // linen white long M
        Console.WriteLine(variants.Contains(["linen", "navy", "long", "XL"])); // False
        // end-snippet
    }

    private static void GiftDraw()
    {
        // begin-snippet: gift-draw
        (string Name, string Home)[] people =
            [("Ann", "Oslo"), ("Bo", "Oslo"), ("Cy", "Lima"), ("Di", "Lima"), ("Ed", "Pune"), ("Flo", "Pune")];

        // The state is the number of the next giver, or -1 once someone has drawn their own household.
        var draws = Combinatorics.Permutations(people).Constrain(
            0,
            (giver, drawn) => drawn.Home == people[giver].Home ? -1 : giver + 1,
            accept: _ => true,
            prune: giver => giver < 0);

        Console.WriteLine($"{draws.Count} possible draws"); // 80 possible draws
        foreach (var (giver, drawn) in people.Zip(draws.Sample(1).Single()))
            Console.WriteLine($"{giver.Name} gives to {drawn.Name}");
        // end-snippet
    }

    private static void TournamentRound()
    {
        // begin-snippet: tournament-round
        (string Name, int Points)[] players = [("Ann", 2), ("Bo", 2), ("Cy", 1), ("Di", 1), ("Ed", 0)];
        ListSet<(string, string)> played = [("Ann", "Bo"), ("Cy", "Di")];

        var best = Combinatorics.Groupings(players, 2)
            .Prune(seats => seats.Length % 2 == 0 && played.Contains((seats[^2].Name, seats[^1].Name)))
            .Select(seats => seats.Chunk(2))
            .MinBy(boards => boards.Sum(board => Math.Abs(board[0].Points - board[^1].Points)))!;

        var names = best.Select(board => string.Join('-', board.Select(player => player.Name)));
        Console.WriteLine(string.Join(", ", names)); // Ann-Cy, Bo-Di, Ed
        // end-snippet
    }
}
