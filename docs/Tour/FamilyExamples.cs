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

        Queens();
        Resume();
        Share();
    }

    private static void Queens()
    {
        // begin-snippet: family-prune
        int solutions = 0;
        var boards = Combinatorics.Permutations(Enumerable.Range(0, 8)).Spans().GetEnumerator();
        while (boards.MoveNext())
        {
            if (FirstClash(boards.Current) is int queen)
                boards.Prune(queen + 1);
            else
                solutions++;
        }
        Console.WriteLine($"{solutions} solutions"); // 92 solutions

        static int? FirstClash(ReadOnlySpan<int> columns)
        {
            for (int i = 1; i < columns.Length; i++)
            {
                for (int j = 0; j < i; j++)
                {
                    if (Math.Abs(columns[i] - columns[j]) == i - j)
                        return i;
                }
            }
            return null;
        }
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
        // begin-snippet: family-first
        var likelyPins = Combinatorics.CartesianPower("0123456789", 9).Slice(0, 10_000_000);
        string? pin = likelyPins.FirstOrDefaultParallel(guesses =>
        {
            while (guesses.MoveNext())
            {
                if (guesses.Current is "001234567")
                    return guesses.Current.ToString();
            }
            return null;
        });
        Console.WriteLine(pin); // 001234567
        // end-snippet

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
