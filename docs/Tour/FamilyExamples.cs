using System.Globalization;
using System.Numerics;
using ListSets;

namespace Tour;

internal static class FamilyExamples
{
    public static void Run()
    {
        // begin-snippet: family-ranks
        var orders = Combinatorics.Permutations("abcdefghijklmnopqrstuvwxy");
        var row = orders[BigInteger.Pow(10, 24)];

        Console.WriteLine(orders.Count); // 15511210043330985984000000
        Console.WriteLine(string.Concat(row)); // bprqxtfohvyncumjegiwdlsak
        Console.WriteLine(orders.RankOf(row)); // 1000000000000000000000000
        // end-snippet

        Rules();
        Resume();
        Share();
    }

    private static void Rules()
    {
        // begin-snippet: family-prune
        // A row gives the column of each queen. Only the newest queen need be checked.
        var boards = Combinatorics.Permutations(Enumerable.Range(0, 8)).Prune(IsLastAttacked);
        Console.WriteLine($"{boards.Count()} solutions"); // 92 solutions

        static bool IsLastAttacked(ReadOnlySpan<int> columns)
        {
            for (int distance = 1; distance < columns.Length; distance++)
            {
                if (Math.Abs(columns[^1] - columns[^(1 + distance)]) == distance)
                    return true;
            }
            return false;
        }
        // end-snippet

        // begin-snippet: family-constrain
        int[] votes = [29, 29, 29, 29, 27, 27, 14, 13, 12, 12, 12, 12, 12, 10, 10, 10, 7, 7, 7, 7, 7, 4, 4, 4, 4, 4, 3];
        var winning = Combinatorics.Subsets(votes).Constrain(0, (sum, vote) => sum + vote, accept: sum => sum >= 255);
        Console.WriteLine($"{winning.Count} coalitions win"); // 2718774 coalitions win
        // end-snippet
    }

    private static void Resume()
    {
        // begin-snippet: family-resume
        var codes = Combinatorics.CartesianPower("0123456789", 30);
        var lastTried = codes.ElementAt(41);
        string saved = codes.RankOf(lastTried).ToString(CultureInfo.InvariantCulture);

        // Later, or in another process:
        BigInteger next = BigInteger.Parse(saved, CultureInfo.InvariantCulture) + 1;
        var remaining = codes.Slice(next, codes.Count - next);
        Console.WriteLine(string.Concat(remaining.First())); // 000000000000000000000000000042
        // end-snippet
    }

    private static void Share()
    {
        // begin-snippet: family-share
        var hands = Enumerable.Range(0, 52).ToListSet().AllSets(5);
        const int Machines = 4, ThisMachine = 0;
        var share = hands.Split(Machines)[ThisMachine];

        int flushes = 0;
        share.ForEachParallel(hand =>
        {
            if (hand[0] / 13 == hand[4] / 13)
                Interlocked.Increment(ref flushes);
        });
        Console.WriteLine($"{flushes} flushes in {share.Count} hands"); // 1035 flushes in 649740 hands
        // end-snippet
    }
}
