using ListSets;

namespace Tour;

internal static class RuleRecipes
{
    public static void Run()
    {
        SubsetSum();
        Configurator();
        LineUp();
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

    private static void Configurator()
    {
        // begin-snippet: configurator
        (string Name, decimal Price)[][] options =
        [
            [("cotton", 20), ("linen", 30), ("wool", 45)], [("short", 0), ("long", 4)],
            [("M", 0), ("L", 1), ("XL", 2)], [("white", 0), ("navy", 3)],
        ];
        (string[] Having, string[] Unless)[] rules = [(["linen", "XL"], []), (["wool"], ["long"])];
        var prices = options.SelectMany(option => option).ToDictionary();

        var shirts = Combinatorics.CrossProduct(options.Select(option => option.Select(value => value.Name)));
        foreach (var (having, unless) in rules)
            shirts = shirts.Exclude(having, unless);

        var left = shirts.Containing("XL");
        Console.WriteLine(string.Concat(left.CountBySlot()[0])); // [cotton, 4][wool, 2]

        var cheapest = left.OrderBySum(name => prices[name]).Take(3).Select(row => $"{row[1]} {row[3]}");
        Console.WriteLine(string.Join(", ", cheapest)); // short white, short navy, long white
        // end-snippet
    }

    private static void LineUp()
    {
        // begin-snippet: line-up
        (string Name, int Role, int Cost, int Points)[] players =
        [
            ("Ann", 0, 5, 60), ("Bo", 1, 6, 80), ("Cy", 2, 9, 120), ("Di", 1, 4, 50),
            ("Ed", 0, 4, 55), ("Flo", 2, 7, 100), ("Gus", 1, 5, 75),
        ];
        int[] roles = [0, 1, 1, 2];
        const int Budget = 22;

        // The players are sorted by role, so each slot of a row has one role.
        var teams = Combinatorics.Combinations(players.OrderBy(player => player.Role), roles.Length).Constrain(
            (Slot: 0, Cost: 0),
            (team, next) => (team.Slot + 1, next.Role == roles[team.Slot] ? team.Cost + next.Cost : int.MaxValue),
            accept: _ => true,
            prune: team => team.Cost > Budget);

        var best = teams.OrderBySum(player => player.Points, descending: true).First();
        Console.WriteLine(string.Join(" ", best.Select(player => player.Name))); // Ed Bo Gus Flo
        // end-snippet
    }

    private static void GiftDraw()
    {
        // begin-snippet: gift-draw
        string[] homes = ["Oslo", "Lima", "Pune"];
        (string Name, string Home)[] people = [.. Enumerable.Range(0, 30).Select(i => ($"Guest {i}", homes[i % 3]))];

        // The state is the number of the next giver, or -1 once someone has drawn their own household.
        var draws = Combinatorics.DistinctPermutations(people.Select(person => person.Home)).Constrain(
            0,
            (giver, home) => home == people[giver].Home ? -1 : giver + 1,
            accept: _ => true,
            prune: giver => giver < 0);
        Console.WriteLine($"{draws.Count} ways to draw households"); // 38165260 ways to draw households

        var hats = people.Shuffle().GroupBy(person => person.Home, person => person.Name)
            .ToDictionary(names => names.Key, names => new Queue<string>(names));
        foreach (var (giver, home) in people.Zip(draws.Sample(1).Single()))
            Console.WriteLine($"{giver.Name} gives to {hats[home].Dequeue()}");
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
