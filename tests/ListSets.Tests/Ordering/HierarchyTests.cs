namespace ListSets.Tests;

/// <summary>Values that are known only as objects, from hierarchies whose classes order in different ways.</summary>
public class HierarchyTests
{
    private static readonly Func<int, int, object>[] Kinds =
    [
        (id, _) => new Entity(id), (id, _) => new Proxy(id), (id, _) => new UntypedEntity(id),
        (id, rank) => new RankedEntity(id, rank), (id, rank) => new RankedProxy(id, rank),
        (id, _) => new Unmarked(id), (id, rank) => new MarkedHeir(id, rank),
        (id, _) => new Untyped(id), (id, _) => new UntypedProxy(id),
        (id, _) => new Plain(id), (id, rank) => new PlainHeir(id, rank), (id, rank) => (new Proxy(id), rank),
    ];

    [Property(MaxTest = 200)]
    public void AnyMixHasATotalOrderAndEqualSetsHashAlike(int seed)
    {
        var random = new Random(seed);
        IComparer<object> order = ListSet<object>.DefaultComparer;
        object[] values = [.. random.GetItems(Kinds, 16).Select(make => make(random.Next(2), random.Next(2)))];
        ListSet<object> set = values.ToListSet();
        foreach ((object x, object y) in Combinatorics.CrossProduct(values, values))
        {
            Assert.Equal(Math.Sign(set.IndexOf(x) - set.IndexOf(y)), Math.Sign(order.Compare(x, y)));
            Assert.True(order.Compare(x, y) != 0 || ListSet.Create(x).GetHashCode() == ListSet.Create(y).GetHashCode());
        }
    }

    [Fact]
    public void ASubclassThatKeepsItsMarkedBasesHashStillCounts()
    {
        Laws.Ascending<object>([new Entity(1), new Proxy(1)], [new Proxy(2), new Entity(2)]);
        Laws.Ascending<IHasId>([new Entity(1), new Proxy(1)], [new Proxy(2), new Entity(2)]);
        Assert.Equal(50, Probe.Range(50).DistinctBy(i => ListSet.Create<object>(new Proxy(i)).GetHashCode()).Count());
    }

    [Fact]
    public void ASubclassThatAddsIComparableRanksAmongItsBase()
    {
        ListSet<object> staff = [new Entity(3), new UntypedEntity(1), new Entity(2), new UntypedEntity(2)];
        Assert.Equal([1, 2, 3], staff.Select(item => ((Entity)item).Id));
    }

    private interface IHasId
    {
        int Id { get; }
    }

    [OrderMatchesEquals]
    private class Entity(int id) : IComparable<Entity>, IHasId
    {
        public int Id => id;

        public int CompareTo(Entity other) => id.CompareTo(other.Id);

        public override bool Equals(object obj) => obj is Entity other && id == other.Id;

        public override int GetHashCode() => id;
    }

    private sealed class Proxy(int id) : Entity(id);

    private sealed class UntypedEntity(int id) : Entity(id), IComparable
    {
        public int CompareTo(object obj) => CompareTo((Entity)obj);
    }

    private class RankedEntity(int id, int rank) : Entity(id), IComparable<RankedEntity>
    {
        public int Rank => rank;

        public int CompareTo(RankedEntity other) => rank.CompareTo(other.Rank);
    }

    private sealed class RankedProxy(int id, int rank) : RankedEntity(id, rank);

    private record Unmarked(int Id) : IComparable<Unmarked>
    {
        public int CompareTo(Unmarked other) => Id.CompareTo(other.Id);
    }

    [OrderMatchesEquals]
    private sealed record MarkedHeir(int Id, int Extra) : Unmarked(Id);

    [OrderMatchesEquals]
    private class Untyped(int id) : IComparable
    {
        public int CompareTo(object obj) => id.CompareTo(obj.GetHashCode());

        public override bool Equals(object obj) => obj is Untyped && id == obj.GetHashCode();

        public override int GetHashCode() => id;
    }

    private sealed class UntypedProxy(int id) : Untyped(id);

    private record Plain(int Id);

    private sealed record PlainHeir(int Id, int Rank) : Plain(Id);
}
