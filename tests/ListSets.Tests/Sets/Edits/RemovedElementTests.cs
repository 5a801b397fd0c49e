namespace ListSets.Tests;

#pragma warning disable xUnit2017 // The set's own Contains is what is tested.

public sealed record StoredOrder
{
    public int Id { get; init; }
}

public interface IRenumbered
{
    void Renumber(int id);
}

public record struct BoxedOrder(int Id) : IRenumbered
{
    public void Renumber(int id) => this = new(id);
}

public sealed record UrgentTicket(int Number) : Ticket(Number)
{
    public int Rank { get; set; }
}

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
    public void AnElementThatSeemsImmutableMayChangeToo()
    {
        Check(id => new StoredOrder { Id = id }, order => typeof(StoredOrder).GetProperty("Id").SetValue(order, 5000));
        Check(id => (IRenumbered)new BoxedOrder(id), order => order.Renumber(5000));

        static void Check<T>(Func<int, T> make, Action<T> change) => Assert.All([0, 31, 32, 500, 999], index =>
        {
            ListSet<T> set = Probe.Range(1000).Image(make);
            T removed = set[index];
            set = set.Remove(removed);
            change(removed);
            Assert.All(Probe.Range(1000), id => Assert.Equal(id != index, set.Add(make(id)).Count == 999));
        });
    }

    [Property(MaxTest = 10)]
    public void ChangeableElementsMayBeRemovedAmongFixedOnes(int seed)
    {
        var random = new Random(seed);
        ListSet<Ticket> set = Probe.Range(600).Image(i => i % 40 == 0 ? new UrgentTicket(0) { Rank = i } : new Ticket(i));
        for (int step = 0; step < 900; step++)
        {
            Ticket ticket = random.Next(60) == 0 ? set[^(1 + random.Next(15))] : set[random.Next(580)];
            set = set.Remove(ticket);
            if (ticket is UrgentTicket urgent)
                urgent.Rank = (1000 * random.Next(1, 900)) + step;
            set = set.Add(ticket);
            Assert.Equal(600, set.Count);
            Assert.Equal(585 + (step % 15), set.IndexOf(set[585 + (step % 15)]));
        }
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
