using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using static ListSets.Benchmarks.Inputs;

namespace ListSets.Benchmarks;

/// <summary>The loop of every search: add a value unless it has been seen. Half of the values come twice.</summary>
[SuppressMessage("Performance", "CA1868", Justification = "The loop is the one that users write.")]
internal static class GrowthWorkloads
{
    private const string Table = "Growing a set by Contains and Add, by final size";

    private static readonly int[] Sizes = [8, 100, 2000, 50_000];

    public static IEnumerable<Workload> All() =>
    [
        .. Sizes.Select(n => Row(n, "ints", Int)),
        .. Sizes.Select(n => Row(n, "pairs of ints", random => (random.Next(1000), random.Next()))),
        .. Sizes.Select(n => Row(n, "strings", Text)),
        .. Sizes.Select(n => Row(n, "records", Literal.Draw)),
        .. Sizes[..^1].Select(n => Row(n, "formula trees", Term.Draw)),
    ];

    private static Workload Row<T>(int n, string kind, Func<Random, T> value)
    {
        Trial ours = Trial.Rotating(Streams, OnListSets), theirs = Trial.Rotating(Streams, OnHashSets);
        return Workload.AtSize(Table, $"growing {kind}", n, Entrant.Ours(ours), Entrant.Hashed(theirs));

        IEnumerable<T[]> Streams()
        {
            var random = new Random(n);
            return Enumerable.Range(0, Math.Max(2, 20_000 / n))
                .Select(_ => Distinct(n, value, random))
                .Select(values => values.Concat(values[..(n / 2)].Select(Fresh)).OrderBy(_ => random.Next()).ToArray());
        }
    }

    public static ListSet<T> OnListSets<T>(T[] values)
    {
        ListSet<T> seen = [];
        foreach (T value in values)
        {
            if (!seen.Contains(value))
                seen = seen.Add(value);
        }
        return seen;
    }

    public static ImmutableHashSet<T> OnHashSets<T>(T[] values)
    {
        ImmutableHashSet<T> seen = [];
        foreach (T value in values)
        {
            if (!seen.Contains(value))
                seen = seen.Add(value);
        }
        return seen;
    }
}
