namespace ListSets.Benchmarks;

/// <summary>Seeded inputs, the same for every entrant.</summary>
internal static class Inputs
{
    public static int Int(Random random) => random.Next(int.MinValue, int.MaxValue);

    public static long Long(Random random) => random.NextInt64(long.MinValue, long.MaxValue);

    public static string Text(Random random) => random.GetHexString(12, lowercase: true);

    /// <summary>Pairs of n random draws from the same 2n widely spaced values, enough of them that no branch predictor learns them.</summary>
    public static (T[] Left, T[] Right)[] Draws<T>(int n, Func<Random, T> value)
    {
        var random = new Random(n);
        return [.. Enumerable.Range(0, Math.Clamp(400_000 / n, 2, 2048)).Select(_ =>
        {
            T[] universe = [.. Enumerable.Range(0, 2 * n).Select(_ => value(random))];
            return (Draw(universe), Draw(universe));
        })];

        // Equal strings from two sources are seldom one object, and comparing an object with itself is free.
        T[] Draw(T[] universe) => [.. random.GetItems(universe, n).Select(item => item is string text ? (T)(object)new string(text) : item)];
    }

    /// <summary>Code that does the work on the next of the inputs each time it is called.</summary>
    public static Func<object?> Rotate<TInput>(IEnumerable<TInput> inputs, Func<TInput, object?> work)
    {
        TInput[] all = [.. inputs];
        int next = 0;
        return () => work(all[next = next + 1 == all.Length ? 0 : next + 1]);
    }

    /// <summary>The comparer that makes a peer order as ListSets does. Its own default for strings is the slower culture order.</summary>
    public static IComparer<T>? Order<T>() => StringComparer.Ordinal as IComparer<T>;
}
