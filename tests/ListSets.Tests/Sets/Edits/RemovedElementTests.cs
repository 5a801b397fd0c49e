namespace ListSets.Tests;

#pragma warning disable xUnit2017 // The set's own Contains is what is tested.

public sealed record FixedVisit(int X, string Name, DateOnly? Day);

public sealed record HoldsArray(int[] Items);

/// <summary>A removed element may change, or be disposed of, and no search may notice.</summary>
public class RemovedElementTests
{
    [Theory]
    [InlineData(255)]
    [InlineData(256)]
    [InlineData(1000)]
    public void ASetServesAsAQueue(int count)
    {
        int[] priorities = new int[count];
        ComparableThing[] jobs = [.. priorities.Select(_ => new ComparableThing())];
        Check(i => jobs[i], null, (i, priority) => jobs[i].Value = priority);
        Check(i => i, ListSet.OrderBy((int i) => priorities[i]), (i, priority) => priorities[i] = priority);

        void Check<T>(Func<int, T> job, IComparer<T> order, Action<int, int> setPriority)
        {
            var random = new Random(count);
            Probe.Range(count).ForEach(i => setPriority(i, i));
            var model = new SortedSet<T>(Probe.Range(count).Select(job), order);
            ListSet<T> set = model.ToListSet(order);
            ListSet<T>.Builder builder = set.ToBuilder();
            for (int step = 0; step < 2000; step++)
            {
                int i = random.Next(count);
                (set, _, _) = (set.Remove(job(i)), builder.Remove(job(i)), model.Remove(job(i)));
                setPriority(i, (random.Next(1000) * count) + i);
                (set, _, _) = (set.Add(job(i)), builder.Add(job(i)), model.Add(job(i)));
            }
            Assert.Equal(model.ToArray(), set.ToArray());
            Assert.Equal(model.ToArray(), builder.ToArray());
        }
    }

    [Fact]
    public void ARemovedArrayMayChange()
    {
        ListSet<int[]> set = Probe.Range(256).Image(i => new[] { i });
        int[] removed = set[128];
        set = set.Remove(removed);
        removed[0] = -1;
        Assert.True(set.Contains([5]));
    }

    [Fact]
    public void ARemovedElementMayBeDisposedOf()
    {
        Check<ComparableThing>();
        Check<HashedThing>();

        static void Check<T>()
            where T : Thing, new()
        {
            ListSet<T> set = Probe.Range(1000).Image(i => new T { Value = i });
            T removed = set[499];
            int value = removed.Value;
            set = set.Remove(removed);
            removed.Poison();
            Assert.All(Probe.Range(1000), i => Assert.Equal(i != value, set.Add(new() { Value = i }).Count == 999));
        }
    }

    [Fact]
    public void OnlyTypesThatShowThatTheyCannotChangeAreSearchedAmongTheRemoved()
    {
        Assert.All(
            [
                typeof(int), typeof(string), typeof(decimal?), typeof((int, string)), typeof(FixedVisit),
                typeof(HitCounter), typeof(ImmutableArray<Guid>), typeof(System.Numerics.BigInteger),
            ],
            type => Assert.True(Shape.Of(type).CannotChange(), type.Name));
        Assert.All(
            [
                typeof(int[]), typeof(object), typeof(HoldsArray), typeof(SettableLine), typeof(Not), typeof(And),
                typeof((int, ComparableThing)), typeof(HashedThing), typeof(ListSet<int>), typeof(List<int>),
                typeof(ImmutableArray<int[]>), typeof(IHits),
            ],
            type => Assert.False(Shape.Of(type).CannotChange(), type.Name));
        Assert.False(Kernel<int>.For(new CountingComparer()).ElementsCannotChange);
    }

    [Fact]
    public void AShrinkingSetMeetsSmallOnesWithoutACopy()
    {
        ListSet<int> small = Probe.Range(64).Image(i => 170 * i), all = Probe.Range(11_000);
        long bytes = Probe.AllocatedBy(() =>
        {
            ListSet<int> large = all;
            for (int i = 1; i <= 1000; i++)
            {
                large = large.Remove(i - 1);
                int gone = (i + 169) / 170;
                Assert.True((large & small).Count == 64 - gone && (small & large).Count == 64 - gone);
                Assert.True((small - large).Count == gone);
            }
        });
        Assert.InRange(bytes / 1000, 1, 4 * 11_000 / 10);
    }
}
