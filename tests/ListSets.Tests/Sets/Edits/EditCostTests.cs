using System.Runtime.CompilerServices;

namespace ListSets.Tests;

public class EditCostTests
{
    private const int N = 100_000;

    private static readonly ListSet<int> Evens = Probe.Range(N).Image(i => 2 * i);

    [Fact]
    public void ALoopOfEditsAndReadsCopiesLittleForEach()
    {
        ListSet<int> few = [2, 3];
        long bytes = Probe.AllocatedBy(() =>
        {
            ListSet<int> set = Evens;
            for (int i = 0; i < 5000; i++)
            {
                set = i % 2 == 0 ? set.Add((i * 7919 % N * 2) + 1) : set.Remove(set.Min);
                _ = set.Contains(i) | set.TryGetFloor(i, out _) | set.Overlaps(few) | (set == few);
                _ = set.Max + set[i] + set.First() + set.Last() + set.ElementAt(N / 2) + set.Skip(N / 2).First();
            }
        });
        Assert.InRange(bytes / 5000, 1, 2000);
    }

    [Fact]
    public void AMergeWithAFewNeitherCopiesNorFlattens()
    {
        ListSet<int> many = Evens.Add(1), few = Probe.Range(10);
        Func<object>[] operations =
        [
            () => many | few, () => few | many, () => many - few, () => few - many, () => many & few, () => few & many,
            () => many ^ few, () => few ^ many, () => many.Between(0, 9), () => many.Between(5, 2 * N), many.ToString,
            () => many.Overlaps(few), () => few.Overlaps(many), () => few.IsSubsetOf(many),
        ];
        Assert.All(operations, operation => Assert.InRange(Probe.AllocatedBy(() => operation()), 1, 20_000));
        Assert.True(many.IsTree);
    }

    [Fact]
    public void AVersionThatIsReadOftenIsFlattenedWithoutTheComparer()
    {
        var comparer = new CountingComparer();
        ListSet<int> set = Enumerable.Range(0, 100).Aggregate(Evens.WithComparer(comparer), (s, i) => s.Add(3 * i));
        comparer.Calls = 0;
        Assert.Equal([0, 2, 3, 4, 6, 8, 9], set.Take(7));
        Assert.True(set.IsTree);

        Assert.All(Probe.Range(N), index => Assert.True(set[index] >= 0));
        Assert.Equal((false, 0), (set.IsTree, comparer.Calls));
    }

    [Fact]
    public void AnEditOfAnyVersionCopiesOnlyAPath()
    {
        ListSet<int> set = Evens;
        for (int i = 0; i < 2700; i++)
        {
            set = set.Add((2 * (i * 7919 % N)) + 1);
            Assert.InRange(Probe.AllocatedBy(() => set.Add(-1)), 1, 5000);
            Assert.InRange(Probe.AllocatedBy(() => set.Remove(N)), 1, 5000);
        }
    }

    [Theory]
    [InlineData(256)]
    [InlineData(N)]
    public void TheFirstEditOfAFlatSetTakesUnderAKilobyte(int count)
    {
        ListSet<string> set = Probe.Range(count).Image(i => $"{i:D6}");
        foreach (string element in set.Take(130).Concat(set.Skip(count - 130)))
        {
            string next = element + "x";
            Assert.InRange(Probe.AllocatedBy(() => set.Add(next)), 1, 999);
            Assert.InRange(Probe.AllocatedBy(() => set.Remove(element)), 1, 999);
        }
    }

    [Fact]
    public void AThousandVersionsAllocateLittleMoreThanTheirPaths()
    {
        int[] odds = [.. Enumerable.Range(0, 1000).Select(i => (2 * (i * 7919 % N)) + 1)];
        Assert.InRange(Probe.AllocatedBy(() => _ = odds.Aggregate(Evens, (set, odd) => set.Add(odd))), 1, 1_650_000);
    }

    [Fact]
    public void ALoopOfAddsComparesAboutAsOftenAsATree()
    {
        CountingComparer ours = new(), trees = new();
        var random = new Random(1);
        int[] values = [.. Enumerable.Range(0, 20_000).Select(_ => random.Next())];
        _ = values.Aggregate(ListSet.Create<int>(ours), (set, value) => set.Add(value));
        _ = values.Aggregate(ImmutableSortedSet.Create<int>(trees), (set, value) => set.Add(value));
        Assert.InRange(ours.Calls, values.Length, 1.15 * trees.Calls);
    }

    [Theory]
    [InlineData(1000)]
    [InlineData(N)]
    public void ARemovedElementIsLetGoOnceNoSliceOfItsArrayIsLeft(int count)
    {
        (ListSet<string> set, WeakReference removed) = RemoveOneAndEditAllOver(count);
        GC.Collect();
        Assert.Equal((false, count - 1), (removed.IsAlive, set.Count));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AnElementThatWasAddedIsLetGoAsSoonAsItIsRemoved(bool inPlace)
    {
        (ListSet<string> set, WeakReference[] removed) = AddAndRemoveMany(inPlace);
        GC.Collect();
        Assert.Equal((0, 1000), (removed.Count(element => element.IsAlive), set.Count));
    }

    [Fact]
    public void AFlatSetLendsItsArray() => Assert.Same(Evens.Items, Evens.ItemsOrCopy());

    [Fact]
    public void FlatteningLetsGoAtOnce()
    {
        (ListSet<string>.Builder builder, WeakReference[] removed) = AddRemoveAndFlatten();
        GC.Collect();
        Assert.Equal((999, false, false), (builder.Count, removed[0].IsAlive, removed[1].IsAlive));
    }

    [Theory]
    [InlineData(255, false)]
    [InlineData(256, true)]
    public void OnlyALargeSetBecomesATree(int count, bool isTree)
    {
        ListSet<int> set = Probe.Range(count);
        Assert.Equal((isTree, isTree), (set.Add(-1).IsTree, set.Remove(0).IsTree));
        Assert.False(Evens.Between(0, N).IsTree);
    }

    [Fact]
    public void ASetWithNoEditsIsAnObjectOfThreeFields() =>
        Assert.Equal(5 * IntPtr.Size, Probe.AllocatedBy(() => _ = new ListSet<int>(Evens)));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (ListSet<string>.Builder, WeakReference[]) AddRemoveAndFlatten()
    {
        ListSet<string>.Builder builder = Probe.Range(1000).Image(i => $"element {i}").ToBuilder();
        builder.Add(new string('z', 3));
        WeakReference[] removed = [new(builder.Min), new(builder.Max)];
        builder.ExceptWith([builder.Min, builder.Max]);
        Assert.Equal(999, builder.ToImmutable().AsSpan().Length);
        return (builder, removed);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (ListSet<string>, WeakReference) RemoveOneAndEditAllOver(int count)
    {
        ListSet<string> set = Probe.Range(count).Image(i => $"element {i}");
        var removed = new WeakReference(set.Min);
        set = set.Remove(set.Min);
        for (int i = 0; i < set.Count; i += 30)
            set = set.Remove(set[i]).Add(set[i]);
        return (set, removed);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (ListSet<string>, WeakReference[]) AddAndRemoveMany(bool inPlace)
    {
        ListSet<string> set = Probe.Range(1000).Image(i => $"element {i}");
        string[] added = [.. Probe.Range(3000).Select(i => $"element {i % 1000} and {i}")];
        ListSet<string>.Builder builder = set.ToBuilder();
        Array.ForEach(added, text => (set, _) = (set.Add(text), builder.Add(text)));
        Array.ForEach(added, text => (set, _) = (set.Remove(text), builder.Remove(text)));
        return (inPlace ? builder.ToImmutable() : set, [.. added.Select(text => new WeakReference(text))]);
    }
}
