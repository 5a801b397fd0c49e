using static ListSets.Benchmarks.Inputs;

namespace ListSets.Benchmarks;

/// <summary>Union, intersection and difference.</summary>
internal static class MergeWorkloads
{
    public static IEnumerable<Workload> All()
    {
        Operation<int>[] symmetric = [Operation<int>.Union, Operation<int>.Intersect];
        foreach ((Operation<int> operation, int n) in Combinatorics.CrossProduct(symmetric, [16, 1000]))
            yield return Merge(operation, n, Int, "ints") with { IsDetail = (operation.Name, n) != ("union", 16) };
        foreach (Operation<int> operation in Operation<int>.All)
        {
            Workload ints = Merge(operation, Large, Int, "ints");
            Entrant narrow = Entrant.Reference(Entrant.WithoutAvx512, ints.Entrants[0].Trial);
            yield return ints with { Entrants = [.. ints.Entrants, narrow], Headline = operation.Name != "subtract" };
        }
        yield return Merge(Operation<long>.Union, Large, Long, "longs").AsDetail();
        yield return Merge(Operation<string>.Union, Large, Text, "strings") with { Headline = true };
        yield return Merge(Operation<string>.Intersect, Large, Text, "strings").AsDetail();

        yield return Shape("interleaved", Operation<int>.Union, Interleaved);
        yield return Shape("disjoint", Operation<int>.Union, Disjoint);
        yield return Shape("nested", Operation<int>.Union, Nested).AsDetail();
        foreach (Operation<int> operation in symmetric)
            yield return Shape("10 with 1,000,000", operation, Skewed);
        foreach (Operation<int> operation in Operation<int>.All)
            yield return Shape("1,000,000 with 10", operation, ManyWithFew).AsDetail();
    }

    private static Workload Merge<T>(Operation<T> operation, int n, Func<Random, T> value, string kind)
    {
        Entrant[] entrants = [.. operation.AgainstAll(Pairs), operation.OnHashSets(Pairs)];
        return new("Merges", $"{operation.Name}, {n:N0} {kind}", entrants);

        (T[], T[])[] Pairs() => Draws(n, value);
    }

    private static Workload Shape(string shape, Operation<int> operation, Func<(int[], int[])[]> pairs) =>
        new("Shapes", $"{operation.Name}, {shape}", operation.AgainstAll(pairs))
        {
            IsDetail = operation.Name != "union",
        };

    private static (int[], int[])[] Interleaved() =>
        Divided(all => ([.. all.Where((_, i) => i % 2 == 0)], [.. all.Where((_, i) => i % 2 == 1)]));

    private static (int[], int[])[] Disjoint() => Divided(all => (all[..(all.Length / 2)], all[(all.Length / 2)..]));

    private static (int[], int[])[] Nested()
    {
        var random = new Random(1);
        return Divided(all => ([.. all.Where(_ => random.Next(2) == 0)], all));
    }

    private static (int[], int[])[] Divided(Func<int[], (int[], int[])> divide) =>
        [.. Draws(Large, Int).Select(pair => divide([.. pair.Left.Distinct().Order()]))];

    private static (int[], int[])[] ManyWithFew() => [.. Skewed().Select(pair => (pair.Many, pair.Few))];

    // Half of the few are among the many.
    private static (int[] Few, int[] Many)[] Skewed()
    {
        var random = new Random(1);
        int[] many = [.. Enumerable.Range(0, 1_000_000).Select(i => (i * 4000) + int.MinValue + random.Next(2000))];
        return [.. Enumerable.Range(0, 256).Select(_ => (Few(), many))];

        int[] Few() => [.. random.GetItems(many, 10).Select((item, i) => item + (i % 2))];
    }
}
