using System.Collections;
using System.Text.Json;

namespace ListSets.Tests;

/// <summary>Each way to read a set, over each way to make it. It must soon cost what one made at once does.</summary>
public class ReadCostTests
{
    private const int Count = 700;

    private static readonly Dictionary<string, Func<ListSet<int>, int[], ListSet<int>>> Makers = new()
    {
        ["Add"] = (empty, values) => values.Aggregate(empty, (set, value) => set.Add(value)),
        ["Add in order"] = (empty, values) => values.Order().Aggregate(empty, (set, value) => set.Add(value)),
        ["Remove"] = (empty, values) => values[..99].Aggregate(
            empty | values | values[..99].Select(value => value + 1), (set, value) => set.Remove(value + 1)),
        ["one Add"] = (empty, values) => (empty | values[1..]).Add(values[0]),
        ["small unions"] = (empty, values) => values.Aggregate(empty, (set, value) => set | [value]),
        ["builder"] = Build,
    };

    // Each takes the set, and an equal one that was made at once.
    private static readonly Dictionary<string, Func<ListSet<int>, ListSet<int>, object>> Readers = new()
    {
        ["foreach"] = (set, _) => set.Fold(0L, static (sum, item) => sum + item),
        ["Reverse"] = (set, _) => set.Reverse().Count(),
        ["AscendingFrom"] = (set, _) => set.AscendingFrom(0).Count(),
        ["IsSubsetOf"] = (set, plain) => set.IsSubsetOf(plain),
        ["IsSupersetOf"] = (set, plain) => set.IsSupersetOf(plain),
        ["IntersectCount"] = (set, plain) => set.IntersectCount(plain),
        ["Overlaps"] = (set, plain) => set.Overlaps(plain.Image(item => item + 1, plain.Comparer)),
        ["Filter"] = (set, _) => set.Filter(int.IsOddInteger),
        ["Partition"] = (set, _) => set.Partition(int.IsOddInteger),
        ["Image"] = (set, _) => set.Image(item => item / 2),
        ["ToArray"] = (set, _) => set.ToArray(),
        ["CopyTo"] = (set, _) => CopyUntyped(set),
        ["WithComparer"] = (set, _) => set.WithComparer(null),
        ["UnionAll"] = (set, _) => ListSet.UnionAll([set], Comparer<int>.Default),
        ["set comparer"] = (set, _) => ListSet<int>.CreateSetComparer().GetHashCode(set),
        ["JSON"] = (set, _) => JsonSerializer.Serialize(set),
    };

    private static readonly Dictionary<string, Func<ListSet<int>, ListSet<int>, object>> OtherReaders = new()
    {
        ["Union"] = (set, plain) => set | plain,
        ["Equals"] = (set, plain) => set == plain,
        ["Contains"] = (set, plain) => set.Contains(plain[9]),
        ["indexer"] = (set, _) => set[9],
        ["Between"] = (set, plain) => set.Between(plain[9], plain[99]),
    };

    public static TheoryData<string> Ways => [.. Makers.Keys];

    [Theory]
    [MemberData(nameof(Ways))]
    public void ASetThatIsReadOftenCostsWhatAPlainOneDoes(string way)
    {
        Assert.All(Readers.Concat(OtherReaders), reader =>
        {
            var comparer = new CountingComparer();
            (ListSet<int> made, ListSet<int> plain) = MadeAndPlain(way, comparer);
            ListSet<int> twin = plain.Clear() | plain.ToArray();
            Assert.Equal(reader.Value(twin, plain), reader.Value(made, plain));

            (long calls, long bytes) = CostOf(made);
            (long plainCalls, long plainBytes) = CostOf(twin);
            Assert.False(made.IsTree);
            Assert.InRange(calls, 0, (2 * plainCalls) + 1000);
            Assert.InRange(bytes, 0, (1.2 * plainBytes) + 20_000);

            (long, long) CostOf(ListSet<int> set)
            {
                (long callsBefore, long bytesBefore) = (comparer.Calls, GC.GetAllocatedBytesForCurrentThread());
                for (int i = 0; i < 300; i++)
                    reader.Value(set, plain);
                return (comparer.Calls - callsBefore, GC.GetAllocatedBytesForCurrentThread() - bytesBefore);
            }
        });
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void AVersionThatIsReadThreeTimesStillSharesItsNodes(string way) => Assert.All(Readers, reader =>
    {
        (ListSet<int> made, ListSet<int> plain) = MadeAndPlain(way, new CountingComparer());
        for (int i = 0; i < 3; i++)
            reader.Value(made, plain);
        Assert.True(made.IsTree);
    });

    [Fact]
    public void AFilterThatKeepsNothingCopiesNothing()
    {
        ListSet<int> set = Probe.Range(1_000_000).Add(-1);
        Assert.Equal(0, Probe.AllocatedBy(() => set.Filter(static _ => false)));
        Assert.True(set.IsTree);
    }

    private static (ListSet<int>, ListSet<int>) MadeAndPlain(string way, IComparer<int> comparer)
    {
        int[] values = [.. Enumerable.Range(0, Count).Select(i => 3 * (i * 7919 % 10_007))];
        return (Makers[way](ListSet.Create(comparer), values), values.ToListSet(comparer));
    }

    private static ListSet<int> Build(ListSet<int> empty, int[] values)
    {
        ListSet<int>.Builder builder = empty.ToBuilder();
        Array.ForEach(values, value => builder.Add(value));
        return builder.ToImmutable();
    }

    private static int[] CopyUntyped(ICollection set)
    {
        int[] copy = new int[set.Count];
        set.CopyTo(copy, 0);
        return copy;
    }
}
