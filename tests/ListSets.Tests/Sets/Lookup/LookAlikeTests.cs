namespace ListSets.Tests;

public interface IHits
{
    int Hits { get; set; }
}

public record struct HitCounter(int Id, int Hits) : IHits;

public sealed record SettableLine(int Number)
{
    public int Amount { get; set; }
}

/// <summary>The index, on elements that are hard to tell apart or that it must not trust.</summary>
public class LookAlikeTests
{
    [Fact]
    public void SubsetsGetAnIndexThatTellsThemAllApart() => AllAreToldApart([.. Probe.Range(12).PowerSet()]);

    [Fact]
    public void SoDoLargeSetsThatDifferInOneElement() =>
        AllAreToldApart([.. Probe.Range(300).Select(i => Probe.Range(300).Remove(i))]);

    [Property(MaxTest = 40)]
    public void SoDoAddressesOfManyLengths(int seed)
    {
        var random = new Random(seed);
        AllAreToldApart([.. Probe.Range(1000).Select(_ => $"https://example.org/shop/{Letters(5 + random.Next(80))}")]);

        string Letters(int length) => new(random.GetItems<char>("abcdefghijklmnopqrstuvwxyz", length));
    }

    [Fact]
    public void ALargeNewSetIsSearchedForUntilThatHasCostAsMuchAsItsHash()
    {
        int hashes = 0;
        IComparer<int> counting = ListSet.OrderByHash(new HashedBy(Counted));
        ListSet<ListSet<int>> sets = Probe.Range(100).Image(i => Probe.Range(640).Remove(i).WithComparer(counting));
        LookupIndex<ListSet<int>> index = LookupIndex<ListSet<int>>.TryBuild(sets.Kernel, [.. sets]);
        ListSet<int> sought = Probe.Range(640).Remove(5).WithComparer(counting);

        hashes = 0;
        Assert.Equal((LookupIndex<int>.Unknown, 0), (index.Find(sought, sets.Count), hashes));
        Assert.Equal(sets.IndexOf(sought), Probe.Range(40).Select(_ => index.Find(sought, sets.Count)).ToArray()[^1]);

        int Counted(int value)
        {
            hashes++;
            return value;
        }
    }

    [Property(MaxTest = 30)]
    public void InnerSetsAreFoundWhetherOrNotTheyWereHashedFirst(int seed)
    {
        var random = new Random(seed);
        ListSet<ListSet<object>> sets = Probe.Range(100).Image(i => Make(2 * i));
        for (int i = 0; i < 1000; i++)
            Assert.Equal(i % 2 == 0, sets.Contains(Make(i % 200)));
        Assert.True(sets.HasIndex);

        ListSet<object> Make(int id)
        {
            object other = (id / 2 % 5) switch
            {
                0 => new[] { id },
                1 => new string('x', 1000),
                2 => Probe.Range(50),
                3 => ListSet.Create(new SettableLine(id)),
                _ => (id, ""),
            };
            ListSet<object> set = [id, other];
            _ = random.Next(2) == 0 ? set.GetHashCode() : 0;
            return set;
        }
    }

    [Fact]
    public void AKeptHashThatReadASettableFieldIsNotUsed()
    {
        ListSet<ListSet<(int, SettableLine)>> sets = Probe.Range(50).Image(i => ListSet.Create((i, new SettableLine(0))));
        _ = sets.GetHashCode();
        Assert.Equal(200, Probe.Range(200).Count(_ => sets.Contains(sets[5])));

        sets[5].Min.Item2.Amount++;
        Assert.Equal((true, true), (sets.HasIndex, sets.Contains([sets[5].Min])));
    }

    [Fact]
    public void AStructInABoxMayChange()
    {
        ListSet<IHits> counters = Probe.Range(50).Image(i => (IHits)new HitCounter(i, 0));
        Assert.Equal(200, Probe.Range(200).Count(_ => counters.Contains(counters[5])));
        counters[5].Hits++;
        Assert.Equal(50, counters.Count(counters.Contains));
    }

    [Fact]
    public void APartThatIsSkippedIsCharged()
    {
        ImmutableArray<SettableLine> lines = [.. Probe.Range(10).Select(i => new SettableLine(i))];
        Assert.True(Kernel<ImmutableArray<SettableLine>>.Default.Hash.Of(HashState.Bounded(8), lines).IsSpent);
    }

    private static void AllAreToldApart<T>(T[] values)
    {
        ListSet<T> set = [.. values];
        LookupIndex<T> index = LookupIndex<T>.TryBuild(set.Kernel, [.. set]);
        int found = values.Count(value => index.Find(value, set.Count) == set.IndexOf(value));
        Assert.InRange(found, values.Length * 9 / 10, values.Length);
    }
}
