using static ListSets.Benchmarks.Inputs;

namespace ListSets.Benchmarks;

/// <summary>Setify under Native AOT, where the source generator's code orders the elements.</summary>
internal static class NativeAotWorkloads
{
    private const int Count = 10_000;

    public static IEnumerable<Workload> All() =>
    [
        Row("(string, int) tuples", random => (Text(random), random.Next()), new PairOrder(), Setify),
        Row("int arrays", random => new[] { random.Next(100), random.Next(), random.Next() }, new ArrayOrder(), Setify),
        Row("records", Literal.Draw, Literal.ByHand, items => items.ToListSet()),
        Row("formula trees", Term.Draw, Term.ByHand, items => items.ToListSet()),
    ];

    private static ListSet<(string, int)> Setify((string, int)[] items) => items.ToListSet();

    private static ListSet<int[]> Setify(int[][] items) => items.ToListSet();

    private static Workload Row<T>(string kind, Func<Random, T> value, IComparer<T> byHand, Func<T[], ListSet<T>> ours)
    {
        // A hash set would hold arrays by identity.
        Entrant[] entrants =
        [
            Entrant.Ours(Trial.Rotating(() => Draws(Count, value), pair => ours(pair.Left))),
            .. SetWorkloads.Setify(Count, value, comparer: null, byHand)[1..].Take(typeof(T).IsArray ? 1 : 2),
        ];
        return new("Native AOT", $"setify, 10,000 {kind}", entrants) { Pace = Pace.NativeAot };
    }

    private sealed class PairOrder : IComparer<(string, int)>
    {
        public int Compare((string, int) x, (string, int) y) =>
            string.CompareOrdinal(x.Item1, y.Item1) is not 0 and int sign ? sign : x.Item2.CompareTo(y.Item2);
    }

    private sealed class ArrayOrder : IComparer<int[]>
    {
        public int Compare(int[]? x, int[]? y) => x.AsSpan().SequenceCompareTo(y);
    }
}
