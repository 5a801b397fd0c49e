namespace ListSets.Tests;

#pragma warning disable LSET002 // These tests make the mistake on purpose.

public class ComparerTests
{
    private static readonly StringComparer IgnoreCase = StringComparer.OrdinalIgnoreCase;
    private static readonly Func<Job, string> NameOf = job => job.Name;

    [Fact]
    public void OrderByKeepsTheFirstOfEachKeyAndPutsNullFirst()
    {
        Job[] jobs = [new(2, "a"), null, new(1, "a"), new(3, "B"), new(0, "A"), null];
        Assert.Equal([null, 0, 3, 2], jobs.ToListSet(ListSet.OrderBy(NameOf)).Select(job => job?.Id));
        Assert.Equal([null, 2, 3], jobs.ToListSet(ListSet.OrderBy(NameOf, IgnoreCase)).Select(job => job?.Id));
        Assert.Equal([null, 0, 3, 1, 2], jobs.ToListSet(ListSet.OrderBy((Job j) => (j.Name, j.Id))).Select(j => j?.Id));
        Probe.Refuses<InvalidOperationException>(null, "Uri has no", () => ListSet.OrderBy((string s) => new Uri(s)));
    }

    [Fact]
    public void OrdersFromEqualPartsAreEqualAndHashByTheKey()
    {
        var byLength = Comparer<string>.Create((x, y) => x.Length - y.Length);
        Laws.Equality(
            [One(NameOf, null, new(1, "a")), One(NameOf, StringComparer.Ordinal, new(2, "a"))],
            [One(NameOf, IgnoreCase, new(1, "a")), One(NameOf, IgnoreCase, new(2, "A"))],
            [One(NameOf, byLength, new(1, "a")), One(NameOf, byLength, new(2, "b"))],
            [One(job => job.Name, null, new(1, "a"))]);
        Assert.Equal(2, ListSet.Create(One(job => job.Name, null, null), One(job => $"{job.Id}", null, null)).Count);
        Assert.Equal(256, DistinctHashes(i => new Job(0, $"{i}"), ListSet.OrderBy(NameOf, IgnoreCase)));
        Assert.Equal(256, DistinctHashes(i => new Job(i, ""), ListSet.OrderBy((Job job) => job.Id)));

        var equality = (IEqualityComparer<Job>)ListSet.OrderBy(NameOf);
        Assert.Equal(3, new Job[] { new(1, "a"), new(2, "a"), new(1, "b"), null }.Distinct(equality).Count());

        static ListSet<Job> One(Func<Job, string> key, IComparer<string> keys, Job job) =>
            ListSet.Create(ListSet.OrderBy(key, keys), [job]);
    }

    [Fact]
    public void OnlyAMarkedTypesHashCountsAtAnyDepth()
    {
        Assert.Equal(9, DistinctHashes(i => new Job(i, "")));
        Assert.Equal(256, DistinctHashes(i => new Sku(i)));
        Assert.Equal(256, DistinctHashes(i => (object)new Sku(i)));
        Assert.Equal(256, DistinctHashes(i => new { Items = new[] { ("", new Sku(i)) } }));
        Assert.Equal(256, DistinctHashes<Sku>(i => new MarkedSku(i)));
    }

    [Fact]
    public void SubclassesDoNotInheritTheMark()
    {
        Laws.Ascending([new NotedSku(1, "a"), new NotedSku(1, "b")], [new NotedSku(2, "a")]);
        Laws.Ascending<Sku>([new NotedSku(1, "a"), new NotedSku(1, "b")], [new Sku(2)]);
    }

    [Fact]
    public void TheSetComparerHashesAndComparesTheElementsToo()
    {
        IEqualityComparer<ListSet<Job>> jobs = ListSet<Job>.CreateSetComparer();
        ListSet<Job> set = [new(1, "a"), null];
        Assert.True(jobs.Equals(set, [null, new(1, "a")]) && jobs.Equals(null, null));
        Assert.False(jobs.Equals(set, [null, new(1, "b")]) || jobs.Equals(set, null) || jobs.Equals(null, set));
        Assert.False(jobs.Equals(set, set.WithComparer(ListSet.OrderBy(NameOf))));
        Assert.Equal((jobs.GetHashCode(set), 0), (jobs.GetHashCode([null, new(1, "a")]), jobs.GetHashCode(null)));
        Assert.Equal(256, Probe.Range(8).Image(i => new Job(i, "")).PowerSet().DistinctBy(jobs.GetHashCode).Count());

        var byId = ListSet<Job>.CreateSetComparer(EqualityComparer<Job>.Create((x, y) => x.Id == y.Id, job => job.Id));
        Assert.Single(new HashSet<ListSet<Job>>([[new(1, "a")], [new(1, "b")]], byId));
    }

    [Fact]
    public void TheDefaultComparerIsTheOneThatSetsUse() =>
        Assert.Same(ListSet<(string, int)>.Empty.Comparer, ListSet<(string, int)>.DefaultComparer);

    private static int DistinctHashes<T>(Func<int, T> make, IComparer<T> comparer = null) =>
        Probe.Range(8).Image(make, comparer).PowerSet().DistinctBy(set => set.GetHashCode()).Count();

    private sealed record Job(int Id, string Name) : IComparable<Job>
    {
        public int CompareTo(Job other) => Id.CompareTo(other.Id);
    }

    [OrderMatchesEquals]
    private record Sku(int Id) : IComparable<Sku>
    {
        public int CompareTo(Sku other) => Id.CompareTo(other.Id);
    }

    private sealed record NotedSku(int Id, string Note) : Sku(Id);

    [OrderMatchesEquals]
    private sealed record MarkedSku(int Id) : Sku(Id);
}
