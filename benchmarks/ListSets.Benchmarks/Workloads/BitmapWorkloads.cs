using Roaring.Net.CRoaring;
using static ListSets.Benchmarks.Inputs;

namespace ListSets.Benchmarks;

/// <summary>Merges of integers against a compressed bitmap, on values that suit it and values that do not.</summary>
internal static class BitmapWorkloads
{
    public static IEnumerable<Workload> All() =>
    [
        .. Rows("sparse", random => (uint)Int(random)),
        .. Rows("dense", random => (uint)random.Next(2 * Large)),
    ];

    private static Workload[] Rows(string kind, Func<Random, uint> value)
    {
        return
        [
            Row(Operation<uint>.Union, (a, b) => a.Or(b)),
            Row(Operation<uint>.Intersect, (a, b) => a.And(b)),
        ];

        Workload Row(Operation<uint> operation, Func<Roaring32Bitmap, Roaring32Bitmap, Roaring32Bitmap> merge) => new(
            "Against a compressed bitmap",
            $"{operation.Name}, 100,000 {kind} uints",
            Entrant.Ours(Trial.OnPairs(Pairs, items => items.ToListSet(), operation.Ours)),
            Entrant.Peer("Roaring.Net", Trial.OnPairs(Pairs, Roaring32Bitmap.FromValues, (a, b) => Free(merge(a, b)))));

        (uint[], uint[])[] Pairs() => Draws(Large, value);
    }

    // A bitmap lives in native memory, so freeing it is its share of garbage collection.
    private static Roaring32Bitmap Free(Roaring32Bitmap result)
    {
        result.Dispose();
        return result;
    }
}
