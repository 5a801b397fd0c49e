namespace ListSets.Tests;

/// <summary>The lazy walks and the counted intersection, with and without pending edits.</summary>
public class WalkTests
{
    [Property(MaxTest = 100)]
    public void TheyAgreeWithLinq(int seed)
    {
        var random = new Random(seed);
        (ListSet<int> a, SortedSet<int> x) = Edited(random);
        (ListSet<int> b, SortedSet<int> y) = Edited(random);
        for (int round = 0; round < 40; round++)
        {
            int bound = random.Next(-1, 2001);
            Assert.True(x.Where(item => item >= bound).SequenceEqual(Unread(a).AscendingFrom(bound)));
            Assert.True(x.Reverse().Where(item => item <= bound).SequenceEqual(Unread(a).DescendingFrom(bound)));
        }
        Assert.True(x.Reverse().SequenceEqual(a.Reverse()));
        int shared = x.Count(y.Contains);
        Assert.Equal((shared, shared, shared), (a.IntersectCount(b), b.IntersectCount(a), a.IntersectCount(y)));
        Assert.Equal((x.IsSubsetOf(y), x.Overlaps(y)), (a.IsSubsetOf(b), a.Overlaps(b)));
        Assert.True(a.IsSupersetOf(a.Filter(int.IsOddInteger)));
        Assert.Equal(0, Probe.AllocatedBy(() => a.IntersectCount(b)));

        // A version that is walked often folds its edits.
        static ListSet<int> Unread(ListSet<int> set) => set.Add(-5).Remove(-5);
    }

    [Fact]
    public void APageCostsNothingForTheRest()
    {
        ListSet<int> set = Probe.Range(100_000);
        IEnumerable<int>[] walks = [set.Reverse(), set.AscendingFrom(5), set.DescendingFrom(50_000)];
        Assert.All(walks, walk => Assert.InRange(Probe.AllocatedBy(() => _ = walk.Take(10).Sum()), 1, 500));
    }

    [Fact]
    public void ABuilderAnswersAsItsSetWouldAtTheCall()
    {
        ListSet<string>.Builder words = Probe.Range(300).Image(i => $"w{i:000}").ToListSet(Folded).ToBuilder();
        words.Add("Z");
        IEnumerable<string> reversed = words.Reverse();
        words.Add("a");
        Assert.Equal(("Z", "w000"), (reversed.First(), reversed.Last()));
        words.Add("B");
        Assert.Equal((1, "B", ~2), (words.IndexOf("b"), words[1], words.IndexOf("c")));
        Assert.Equal((true, "Z"), (words.TryGetValue("z", out string own), own));
        Assert.Equal((false, "y"), (words.TryGetValue("y", out own), own));

        PartialFunction<string, int>.Builder map = PartialFunction.Point("Key", 1, Folded).ToBuilder();
        Assert.Equal((true, "Key"), (map.TryGetKey("KEY", out own), own));
        Assert.Equal((false, "k"), (map.TryGetKey("k", out own), own));
    }

    private static StringComparer Folded => StringComparer.OrdinalIgnoreCase;

    private static (ListSet<int>, SortedSet<int>) Edited(Random random)
    {
        SortedSet<int> model = [.. Probe.Range(random.Next(3) * random.Next(1000)).Select(_ => random.Next(2000))];
        ListSet<int> set = model.ToListSet();
        for (int edits = random.Next(3) * random.Next(60); edits > 0; edits--)
        {
            int item = random.Next(2000);
            set = model.Add(item) || !model.Remove(item) ? set.Add(item) : set.Remove(item);
        }
        return (set, model);
    }
}
