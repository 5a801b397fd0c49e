namespace ListSets.Tests;

/// <summary>
/// Runs of edits that split nodes, empty them and carve long slices, against a list. Each run branches from an earlier
/// version, and is made by a set or in place by a builder. No earlier version may change.
/// </summary>
public class TreeModelTests
{
    [Theory]
    [InlineData(257)]
    [InlineData(1025)]
    [InlineData(20_000)]
    public void EveryBranchAgreesWithItsModel(int size)
    {
        var random = new Random(size);
        long[] start = [.. Enumerable.Range(1, size).Select(i => (long)i << 20)];
        List<(ListSet<long> Set, long[] Model)> versions = [(start.ToListSet(), start)];
        for (int run = 0; run < 40; run++)
        {
            (ListSet<long> set, long[] items) = versions[^(1 + random.Next(Math.Min(versions.Count, 3)))];
            List<long> model = [.. items];
            ListSet<long>.Builder builder = random.Next(2) == 0 ? set.ToBuilder() : null;
            foreach ((long value, bool adds) in Edits(model, random))
            {
                int index = model.BinarySearch(value);
                Assert.Equal(index, builder?.IndexOf(value) ?? set.IndexOf(value));
                if (adds && index < 0)
                    model.Insert(~index, value);
                else if (!adds)
                    model.RemoveAt(index);

                if (builder is null)
                    set = adds ? set.Add(value) : set.Remove(value);
                else
                    Assert.Equal(!adds || index < 0, adds ? builder.Add(value) : builder.Remove(value));
                if (random.Next(400) == 0)
                    versions.Add((builder?.ToImmutable() ?? set, [.. model]));
            }
            versions.Add((builder?.ToImmutable() ?? set, [.. model]));
        }

        // A walk reads the leaves, and a span is the flattened copy.
        Assert.All(versions, version => Assert.True(version.Model.SequenceEqual(version.Set.Where(_ => true))));
        Assert.All(versions, version => Assert.True(version.Set.AsSpan().SequenceEqual(version.Model)));
    }

    [Fact]
    public void AWalkMayStartInsideAnyLeaf()
    {
        foreach (int start in new[] { 5, 40, 500, 990 })
        {
            ListSet<int> set = Probe.Range(1000).Remove(33);
            Assert.Equal(Probe.Range(1000).Where(i => i >= start && i != 33), set.AscendingFrom(start));
        }
    }

    [Fact]
    public void MergesWithAFewLeaveTheirSourcesAlone()
    {
        var random = new Random(1);
        ListSet<int>.Builder builder = Probe.Range(5000).Image(i => 2 * i).ToBuilder();
        List<(ListSet<int> Set, int[] Model)> kept = [];
        for (int round = 0; round < 40; round++)
        {
            Array.ForEach([1, 2, 3], _ => builder.Add(random.Next(10_000)));
            ListSet<int> set = builder.ToImmutable(), few = Probe.Range(15).Image(_ => random.Next(10_000));
            int[] model = [.. set];
            kept.Add((set, model));
            kept.Add((few | set, [.. model.Union(few).Order()]));
            kept.Add((set - few, [.. model.Except(few)]));
            kept.Add((set.Between(model[5], model[^6]), model[5..^5]));
            builder.SymmetricExceptWith(few);
        }
        Assert.All(kept, version => Assert.True(version.Set.AsSpan().SequenceEqual(version.Model)));
    }

    /// <summary>Edits that crowd at one place or are scattered, and that add, remove or do both.</summary>
    private static IEnumerable<(long Value, bool Adds)> Edits(List<long> model, Random random)
    {
        int spread = random.GetItems([1, 3, 100, 1 << 20], 1)[0], addsInFour = 2 * random.Next(3);
        int centre = random.GetItems([0, random.Next(model.Count), model.Count], 1)[0];
        for (int edits = random.GetItems([1, 70, 1200], 1)[0]; edits > 0; edits--)
        {
            long near = model[(Math.Min(centre, model.Count - 1) + random.Next(spread)) % model.Count];
            bool adds = random.Next(4) < addsInFour || model.Count < 250;
            yield return (adds ? near + random.Next(-1 << 19, 1 << 19) : near, adds);
        }
    }
}
