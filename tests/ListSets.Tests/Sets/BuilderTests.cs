namespace ListSets.Tests;

public class BuilderTests
{
    [Property]
    public void AgreesWithAHashSetAndLeavesItsSnapshotsAlone(int[] start, (int Kind, int Item)[] steps)
    {
        ListSet<int>.Builder builder = start.ToListSet().ToBuilder();
        HashSet<int> model = [.. start];
        List<(ListSet<int> Snapshot, int[] Expected)> history = [];
        foreach ((int kind, int item) in steps)
        {
            switch (kind & 3)
            {
                case 0:
                    Assert.Equal(model.Add(item), builder.Add(item));
                    break;
                case 1:
                    Assert.Equal(model.Remove(item), builder.Remove(item));
                    break;
                case 2:
                    model.UnionWith([item, kind]);
                    builder.UnionWith([item, kind]);
                    break;
                default:
                    history.Add((builder.ToImmutable(), [.. model.Order()]));
                    break;
            }
            Assert.Equal((model.Count, model.Contains(kind)), (builder.Count, builder.Contains(kind)));
        }
        Assert.Equal(model.Order(), builder.ToArray());
        Assert.Same(builder.ToImmutable(), builder.ToImmutable());
        Assert.All(history, entry => Assert.Equal(entry.Expected, entry.Snapshot.ToArray()));
    }

    [Property]
    public void IsASetLikeAnyOther(int[] start, int[] other)
    {
        Func<ISet<int>, object>[] calls =
        [
            set => set.IsSubsetOf(other), set => set.IsProperSubsetOf(other), set => set.IsSupersetOf(other),
            set => set.IsProperSupersetOf(other), set => set.Overlaps(other), set => set.SetEquals(other),
            set => set.IsSubsetOf(set), set => set.IsProperSubsetOf(set), set => set.IsProperSupersetOf(set),
            set => set.IsReadOnly,
            After(set => set.UnionWith(other)), After(set => set.IntersectWith(other)),
            After(set => set.ExceptWith(other)), After(set => set.SymmetricExceptWith(other)),
            After(set => set.ExceptWith(set)), After(set => set.Clear()), After(set => ((ICollection<int>)set).Add(7)),
        ];
        Assert.All(calls, call => Assert.Equal(call(new SortedSet<int>(start)), call(start.ToListSet().ToBuilder())));

        static Func<ISet<int>, object> After(Action<ISet<int>> change) => set =>
        {
            change(set);
            return set.ToArray();
        };
    }

    [Theory]
    [InlineData(2)]
    [InlineData(12)]
    [InlineData(400)]
    public void ALargeBuilderAgreesHoweverOftenItIsRead(int addsPerRead)
    {
        var random = new Random(addsPerRead);
        ListSet<int>.Builder builder = ListSet.CreateBuilder(ListSet.OrderBy((int i) => i / 10));
        SortedSet<int> model = new(builder.Comparer);
        for (int step = 0; step < 6000; step++)
        {
            int item = random.Next(random.Next(2) == 0 ? 50_000 : 1 + step);
            Assert.Equal(model.Add(item), builder.Add(item));
            Assert.Equal(model.Count, builder.Count);
            if (random.Next(addsPerRead) == 0)
            {
                Assert.Equal(
                    (model.Remove(step), model.Max), (builder.Remove(step), builder.Count > 0 ? builder.Max : 0));
            }
        }
        Assert.Equal(model.ToArray(), builder.ToArray());
    }

    [Fact]
    public void ARunOfAddsIsMadeInPlace()
    {
        int[] items = [.. Enumerable.Range(0, 20_000).Select(i => Hashing.Mix(0, i))];
        Assert.InRange(
            Probe.AllocatedBy(() => _ = items.Count(ListSet.CreateBuilder<int>().Add)) / items.Length, 1, 80);
    }

    [Fact]
    public void NoComparerBreaksTheBoundsOfALargeSetOrBuilder()
    {
        var random = new Random(1);
        bool erratic = false;
        ListSet<int> set = Probe.Range(600).WithComparer(Comparer<int>.Create(Compare));
        ListSet<int>.Builder builder = set.ToBuilder();
        erratic = true;
        for (int step = 0; step < 3000; step++)
        {
            set = step % 3 == 0 ? set.Remove(random.Next(600)) : set.Add(random.Next(600));
            builder.Add(random.Next(600));
        }
        Assert.All([set, builder.ToImmutable()], result => Assert.Equal(result.Count, result.AsSpan().Length));

        int Compare(int x, int y) => erratic && random.Next(3) == 0 ? (2 * random.Next(2)) - 1 : x - y;
    }

    [Fact]
    public void IsMadeAndReadBetweenChangesWithoutCopying()
    {
        ListSet<int> set = Probe.Range(100_000);
        ListSet<int>.Builder builder = set.ToBuilder();
        Assert.InRange(Probe.AllocatedBy(() => set.ToBuilder()), 0, 100);
        Assert.InRange(Probe.AllocatedBy(() => builder.Remove(builder.First())), 0, 1000);
        Assert.Equal((3, 99_999, set.Comparer), (builder.Min, builder.Max, builder.Comparer));
    }

    [Fact]
    public void KeepsTheFirstCopyAndAddsNothingFromASourceThatFails()
    {
        ListSet<string>.Builder builder = ListSet.CreateBuilder<string>(StringComparer.OrdinalIgnoreCase);
        builder.Add("a");
        builder.UnionWith(["A", "b", "B"]);
        builder.UnionWith(builder);
        Assert.Throws<TimeoutException>(
            () => builder.UnionWith(Enumerable.Range(0, 2).Select(i => i == 0 ? "c" : throw new TimeoutException())));
        Assert.Equal("{a, b}", builder.ToImmutable().ToString());
        Assert.Equal(0, builder.ToListSet().IndexOf("A"));
    }
}
