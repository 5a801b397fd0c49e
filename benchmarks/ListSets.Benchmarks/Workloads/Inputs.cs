namespace ListSets.Benchmarks;

/// <summary>Seeded inputs, the same for every entrant.</summary>
internal static class Inputs
{
    public const int Large = 100_000;

    public static int Int(Random random) => random.Next(int.MinValue, int.MaxValue);

    public static long Long(Random random) => random.NextInt64(long.MinValue, long.MaxValue);

    public static string Text(Random random) => random.GetHexString(12, lowercase: true);

    /// <summary>Pairs of n random draws from the same 2n widely spaced values.</summary>
    public static (T[] Left, T[] Right)[] Draws<T>(int n, Func<Random, T> value)
    {
        var random = new Random(n);
        return [.. Enumerable.Range(0, Math.Clamp(400_000 / n, 2, 2048)).Select(_ => DrawPair())];

        (T[], T[]) DrawPair()
        {
            T[] universe = [.. Enumerable.Range(0, 2 * n).Select(_ => value(random))];
            return ([.. random.GetItems(universe, n).Select(Fresh)], [.. random.GetItems(universe, n).Select(Fresh)]);
        }
    }

    /// <summary>Pairs of exactly n values each, drawn from the same 2n.</summary>
    public static (T[] Left, T[] Right)[] Overlapping<T>(int n, Func<Random, T> value, int pairs = 2048)
    {
        var random = new Random(n);
        return [.. Enumerable.Range(0, pairs).Select(_ => Distinct(2 * n, value, random)).Select(Halves)];

        (T[], T[]) Halves(T[] universe) => (Half(universe), Half(universe));

        T[] Half(T[] universe) => [.. universe.OrderBy(_ => random.Next()).Take(n).Select(Fresh)];
    }

    /// <summary>n values that are all different, in random order.</summary>
    public static T[] Distinct<T>(int n, Func<Random, T> value, Random? random = null)
    {
        random ??= new Random(n);
        return [.. Enumerable.Range(0, 20 * n).Select(_ => value(random)).Distinct().Take(n)];
    }

    /// <summary>The comparer that makes a peer order as ListSets does. Its default for strings is slower.</summary>
    public static IComparer<T>? Order<T>() => StringComparer.Ordinal as IComparer<T>;

    // Equal objects from two sources are seldom one object, and comparing an object with itself is free.
    public static T Fresh<T>(T item) => item switch
    {
        string text => (T)(object)new string(text),
        ICopyable<T> copyable => copyable.Copy(),
        _ => item,
    };
}
