namespace ListSets.Tests;

public class OrderByHashTests
{
    [Property(MaxTest = 100)]
    public void ItAgreesWithAHashSetThoughHashesCollide(int seed)
    {
        var random = new Random(seed);
        int hashes = random.Next(1, 200);
        var equality = new HashedBy(value => (value % hashes) * 0x3000_0001);
        IComparer<int> order = ListSet.OrderByHash(equality);
        int[] xs = Draw(), ys = Draw();
        ListSet<int> a = xs.ToListSet(order), b = ys.Aggregate(a.Clear(), (set, item) => set.Add(item));

        Assert.Equal(xs.Union(ys).Order(), (a | b).Order());
        Assert.Equal(xs.Intersect(ys).Order(), (a & b).Order());
        Assert.Equal(xs.Except(ys).Order(), (a - b).Order());
        Assert.Equal(Probe.Range(400).Select(xs.ToHashSet().Contains), Probe.Range(400).Select(a.Contains));
        Laws.Equality([b, Enumerable.Reverse(ys).ToListSet(ListSet.OrderByHash(equality))]);

        int[] Draw() => [.. Enumerable.Range(0, random.Next(400)).Select(_ => random.Next(400))];
    }

    [Fact]
    public void NoObjectIsLost()
    {
        object[] objects = [.. Enumerable.Range(0, 100_000).Select(_ => new object())];
        ListSet<object> set = objects.Concat(objects).Append(null).ToListSet(ListSet.OrderByHash<object>());
        Assert.Equal((100_001, 100_000), (set.Count, objects.Count(set.Contains)));
        Assert.True(set.HasIndex);
        Assert.Equal((true, false), (set.Contains(null), set.Contains(new())));
    }

    [Fact]
    public void ThreadsAgreeOnThePlacesOfCollidingValues()
    {
        for (int round = 0; round < 30; round++)
        {
            var equality = new HashedBy(value => value % 3);
            var sets = new ListSet<int>[4];
            Parallel.For(0, sets.Length, thread =>
            {
                int[] values = [.. Enumerable.Range(0, 100)];
                new Random(thread).Shuffle(values);
                sets[thread] = values.ToListSet(ListSet.OrderByHash(equality));
            });
            Assert.Equal(100, sets[0].Count);
            Assert.All(sets, set => Assert.Equal(sets[0].ToArray(), set.ToArray()));
        }
    }

    [Fact]
    public void OneEqualityGivesOneOrderWhoseSetsHashWell()
    {
        Assert.Same(ListSet.OrderByHash<Uri>(), ListSet.OrderByHash(EqualityComparer<Uri>.Default));
        Assert.Single(ListSet.Create(ListSet.OrderByHash<string>(StringComparer.OrdinalIgnoreCase), "a", "A"));

        ListSet<object> ten = Probe.Range(10).Image(_ => new object(), ListSet.OrderByHash<object>());
        Assert.InRange(ten.PowerSet().DistinctBy(subset => subset.GetHashCode()).Count(), 1022, 1024);
    }
}
