using System.Collections.Frozen;
using System.Collections.Immutable;
using static ListSets.Benchmarks.Inputs;

namespace ListSets.Benchmarks;

/// <summary>1,000 calls of Contains, of which about half succeed, against the hash sets.</summary>
internal static class LookupWorkloads
{
    public static IEnumerable<Workload> All() =>
    [
        Row(Large, "ints", Int, null),
        .. Rows("strings", Text, null),
        .. Rows("strings, ignoring case", Text, StringComparer.OrdinalIgnoreCase),
        .. Rows("Guids", random => new Guid(random.GetHexString(32)), null),
        .. Rows("records", Literal.Draw, null),
    ];

    private static Workload[] Rows<T>(string kind, Func<Random, T> value, StringComparer? comparer) =>
    [
        Row(30, kind, value, comparer),
        Row(1000, kind, value, comparer) with { Headline = kind is "strings" or "records" },
        Row(Large, kind, value, comparer).AsDetail(),
    ];

    private static Workload Row<T>(int n, string kind, Func<Random, T> value, StringComparer? comparer) => new(
        "Lookups",
        $"1,000 Contains in {n:N0} {kind}",
        Entrants(n, value, comparer as IComparer<T>, comparer as IEqualityComparer<T>, withFrozen: true))
    { IsDetail = kind is not ("ints" or "strings" or "records") };

    public static Entrant[] Entrants<T>(
        int n, Func<Random, T> value, IComparer<T>? order, IEqualityComparer<T>? equality, bool withFrozen = false)
    {
        Entrant frozen = Entrant.Reference("FrozenSet", Probe(items => items.ToFrozenSet(equality)));
        return
        [
            Entrant.Ours(Probe(items => items.ToListSet(order))),
            Entrant.Hashed(Probe(items => items.ToImmutableHashSet(equality))),
            .. withFrozen ? [frozen] : Array.Empty<Entrant>(),
        ];

        Trial Probe(Func<T[], ICollection<T>> create) =>
            Trial.Rotating(() => Batches(create), batch => CountFound(batch.Set, batch.Probes));

        IEnumerable<(ICollection<T> Set, T[] Probes)> Batches(Func<T[], ICollection<T>> create)
        {
            T[] universe = Distinct(2 * n, value);
            ICollection<T> set = create(universe[..n]);
            return new Random(1).GetItems(universe, Large).Select(Fresh).Chunk(1000).Select(chunk => (set, chunk));
        }
    }

    private static int CountFound<T>(ICollection<T> set, T[] probes)
    {
        int found = 0;
        foreach (T probe in probes)
            found += set.Contains(probe) ? 1 : 0;
        return found;
    }
}
