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
        Assert.InRange(bytes / 5000, 1, 1500);
    }

    [Fact]
    public void AMergeWithAFewNeitherCopiesNorFolds()
    {
        ListSet<int> many = Evens.Add(1), few = Probe.Range(10);
        Func<object>[] operations =
        [
            () => many | few, () => few | many, () => many - few, () => few - many, () => many & few, () => few & many,
            () => many ^ few, () => few ^ many, () => many.Between(0, 9), () => many.Between(5, 2 * N), many.ToString,
            () => many.Overlaps(few), () => few.Overlaps(many), () => few.IsSubsetOf(many),
        ];
        Assert.All(operations, operation => Assert.InRange(Probe.AllocatedBy(() => operation()), 1, 20_000));
        Assert.True(many.HasPendingEdits);
    }

    [Fact]
    public void AVersionThatIsReadOftenFoldsWithoutTheComparer()
    {
        var comparer = new CountingComparer();
        ListSet<int> set = Enumerable.Range(0, 100).Aggregate(Evens.WithComparer(comparer), (s, i) => s.Add(3 * i));
        comparer.Calls = 0;
        Assert.Equal([0, 2, 3, 4, 6, 8, 9], set.Take(7));
        Assert.True(set.HasPendingEdits);

        Assert.All(Probe.Range(N), index => Assert.True(set[index] >= 0));
        Assert.Equal((false, 0), (set.HasPendingEdits, comparer.Calls));
    }

    [Fact]
    public void EditsThatBranchFromOneVersionShareItsFold()
    {
        ListSet<int> set = Evens;
        for (int i = 0; i < 2700; i++)
        {
            set = set.Add((2 * i) + 1);
            Assert.InRange(Probe.AllocatedBy(() => set.Add(-1)), 1, 600);
            Assert.InRange(Probe.AllocatedBy(() => set.Add(-1).Add(-2).Add(-3)), 1, 25_000);
        }
    }

    [Fact]
    public void LongerBranchesShareOneCopyOfTheArray()
    {
        ListSet<int> set = Evens;
        for (int i = 0; i < 3000; i++)
        {
            set = set.Add((2 * i) + 1);
            if (i > 2000 && i % 7 == 0)
                Assert.InRange(Probe.AllocatedBy(() => Probe.Range(40, -40).Fold(set, (s, x) => s.Add(x))), 1, 2 * N);
        }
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
    [InlineData(1000, 400)]
    [InlineData(N, 2600)]
    public void ARemovedElementIsLetGo(int count, int edits)
    {
        (ListSet<string> set, WeakReference removed) = RemoveOneAndEditOn(count, edits);
        GC.Collect();
        Assert.Equal((false, count - 1), (removed.IsAlive, set.Count));
    }

    [Fact]
    public void AFoldedSetLendsItsArray() => Assert.Same(Evens.Items, Evens.ItemsOrCopy());

    [Fact]
    public void AFoldOrABuildersBatchLetsGoAtOnce()
    {
        (ListSet<string>.Builder builder, WeakReference[] removed) = AddRemoveAndFold();
        GC.Collect();
        Assert.Equal((999, false, false), (builder.Count, removed[0].IsAlive, removed[1].IsAlive));
    }

    [Theory]
    [InlineData(255, false)]
    [InlineData(256, true)]
    public void OnlyALargeSetKeepsEditsPending(int count, bool pending)
    {
        ListSet<int> set = Probe.Range(count);
        Assert.Equal((pending, pending), (set.Add(-1).HasPendingEdits, set.Remove(0).HasPendingEdits));
        Assert.False(Evens.Between(0, N).HasPendingEdits);
    }

    [Fact]
    public void ASetWithNoEditsIsAnObjectOfThreeFields() =>
        Assert.Equal(5 * IntPtr.Size, Probe.AllocatedBy(() => _ = new ListSet<int>(Evens)));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (ListSet<string>.Builder, WeakReference[]) AddRemoveAndFold()
    {
        ListSet<string>.Builder builder = Probe.Range(1000).Image(i => $"element {i}").ToBuilder();
        builder.Add(new string('z', 3));
        WeakReference[] removed = [new(builder.Min), new(builder.Max)];
        builder.ExceptWith([builder.Min, builder.Max]);
        Assert.Equal(999, builder.ToImmutable().AsSpan().Length);
        return (builder, removed);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (ListSet<string>, WeakReference) RemoveOneAndEditOn(int count, int edits)
    {
        ListSet<string> set = Probe.Range(count).Image(i => $"element {i}");
        var removed = new WeakReference(set.Min);
        set = set.Remove(set.Min);
        for (int i = 0; i < edits; i += 2)
            set = set.Add("x").Remove("x");
        return (set, removed);
    }
}
