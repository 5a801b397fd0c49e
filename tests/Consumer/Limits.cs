using System.Numerics;
using ListSets;

/// <summary>The documented limits, checked in a process whose heap is capped at 256 MB.</summary>
internal static class Limits
{
    public static void Check(Action<object, object?> expect)
    {
        expect(256L << 20, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);

        expect(10, SetifyRepeats(17_000_000, i => i % 10));
        expect(10, SetifyRepeats(17_000_000, i => (short)(i % 10)));
        expect(true, GC.GetTotalMemory(forceFullCollection: true) < 40 << 20);

        expect(6_000_000, CountFoundWithNoRoomForAnIndex());

        long rows = 0;
        foreach (ReadOnlySpan<int> _ in Range(28).PowerSet().Spans())
            rows++;
        expect(1 << 28, rows);

        ListSet<int> many = Range(100_000);
        expect(100_000, Combinatorics.Permutations(many).First().Length);
        expect(1_000_000, Combinatorics.CartesianPower(many, 1_000_000).First().Length);
        expect(1_000_000, Combinatorics.CombinationsWithRepetition(many, 1_000_000).First().Length);
        expect(0, Combinatorics.Permutations(many, int.MaxValue).Count);
        expect(int.MaxValue, Range(40).PowerSet().Split(int.MaxValue).Count);

        var partitions = Range(1000).Partitions();
        expect(partitions.Count / 2, partitions.RankOf(partitions[partitions.Count / 2]));

        Refused<ArgumentOutOfRangeException>("1,000,000", () => Combinatorics.CartesianPower(many, int.MaxValue));
        Refused<ArgumentOutOfRangeException>(
            "1,000,000", () => Combinatorics.CombinationsWithRepetition(many, 1_000_001));
        Refused<ArgumentOutOfRangeException>("Count, 8", () => Range(3).PowerSet().Sample(int.MaxValue, Random.Shared));
        Refused<InvalidOperationException>("2,147,483,591", () => Range(31).PowerSet().ToArray());
        Refused<InvalidOperationException>("2,147,483,591", () => many.Partitions().ToList());

        void Refused<TException>(string limit, Func<object> call)
            where TException : Exception =>
                expect(true, MessageOf<TException>(call)?.Contains(limit, StringComparison.Ordinal));
    }

    /// <summary>The limit of a rule's states, which must be met before a heap of 1.5 GB is full.</summary>
    public static void CheckRules(Action<object, object?> expect)
    {
        expect(1536L << 20, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);
        decimal[] amounts = [.. Range(60).Select(bit => (decimal)(1L << bit))];
        Func<object>[] calls =
        [
            () => Combinatorics.Subsets(amounts).Constrain(0m, (sum, amount) => sum + amount, _ => true),
            () => Combinatorics.Permutations(Range(100_000)).Constrain([0], _ => true),
        ];
        foreach (Func<object> call in calls)
            expect(true, MessageOf<InvalidOperationException>(call)?.Contains("Use Prune", StringComparison.Ordinal));

        // Each item is tied to one far away.
        var farApart = Range(40).Fold(Range(80).AllSubsets(), (all, item) => all.Exclude([item, 40 + item]));
        var settings = Combinatorics.CartesianPower([0, 1], 30).Constrain([0], _ => true);
        Refused("side by side", () => farApart.Count);
        Refused("Use Exclude", () => settings.Constrain(Range(24), row => row.Contains(1)));

        var even = Combinatorics.Subsets(new string('a', 20_000)).Constrain(0, (odd, _) => 1 - odd, odd => odd == 0);
        Refused("items are equal", () => even.Contains([.. new string('a', 10_001)]));
        CheckLongCounts();

        void CheckLongCounts()
        {
            var multiples = Combinatorics.CartesianPower(Range(10), 5000)
                .Constrain(0, (rest, digit) => ((10 * rest) + digit) % 97, rest => rest == 0)
                .Constrain(0, (_, _) => 0, _ => true);
            expect("970", string.Concat(multiples.Page(1, 10).First()[^3..]));
            expect((BigInteger.Pow(10, 5000) / 97) + 1, multiples.Count);
            Refused("1 GB", () => multiples.Sample(1).Single());
        }

        void Refused(string words, Func<object> call) =>
            expect(true, MessageOf<InvalidOperationException>(call)?.Contains(words, StringComparison.Ordinal));
    }

    public static string? MessageOf<TException>(Func<object> call)
        where TException : Exception
    {
        try
        {
            call();
            return null;
        }
        catch (TException exception)
        {
            return exception.Message;
        }
    }

    private static int CountFoundWithNoRoomForAnIndex()
    {
        ListSet<int> set = Enumerable.Range(0, 20_000_000).ToListSet();
        return Enumerable.Range(0, 6_000_000).Count(set.Contains);
    }

    private static int SetifyRepeats<T>(int length, Func<int, T> valueAt)
    {
        var items = new T[length];
        for (int i = 0; i < length; i++)
            items[i] = valueAt(i);
        return items.ToListSet().Count;
    }

    private static ListSet<int> Range(int count) => [.. Enumerable.Range(0, count)];
}
