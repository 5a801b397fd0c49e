namespace ListSets.Tests;

[OrderByHash]
public class Claim(int id) : IComparable<Claim>
{
    public int Id { get; init; } = id;

    public int CompareTo(Claim other) => throw new NotSupportedException("The mark comes first.");

    public override bool Equals(object obj) => obj is Claim other && other.Id == Id;

    public override int GetHashCode() => Id % 7;
}

public sealed class DerivedClaim(int id) : Claim(id);

[OrderByHash]
public interface ISymbolic : IEquatable<ISymbolic>
{
    int Id { get; }
}

#pragma warning disable CA1067 // Only the interface's equality is to be used.
public sealed class Symbolic(int id) : ISymbolic
{
    public int Id => id;

    public bool Equals(ISymbolic other) => other?.Id == id;

    public override int GetHashCode() => id / 2;
}
#pragma warning restore CA1067

public sealed record Belief(Claim Claim, int Strength);

public sealed class LeftUnmarked;

public class MarkTests
{
    [Fact]
    public void AMarkedTypeIsOrderedByHashWhereverItStands()
    {
        Check(id => new Claim(id), claim => claim);
        Check(id => new DerivedClaim(id), claim => claim);
        Check(id => id % 2 == 0 ? new Claim(id) : new DerivedClaim(id), claim => claim);
        Check(id => new Belief(new DerivedClaim(id), 0), belief => belief.Claim);
        Check(id => ("", new Claim(id)), pair => pair.Item2);
        Check(id => ListSet.Create(new Claim(id)), set => set.Min);
        Check<object>(id => id % 2 == 0 ? new Claim(id) : new DerivedClaim(id), claim => (Claim)claim);

        static void Check<T>(Func<int, T> make, Func<T, Claim> claimOf)
        {
            ListSet<T> set = Probe.Range(100).Image(make) | Probe.Range(100).Reverse().Select(make);
            ListSet<Claim> byHash = Probe.Range(100).Image(id => new Claim(id), ListSet.OrderByHash<Claim>());
            Assert.Equal(byHash.Select(claim => claim.Id), set.Select(value => claimOf(value).Id));
            Assert.Equal(100, Probe.Range(300).Count(id => set.Contains(make(id))));
            Laws.Equality([set, Probe.Range(100).Reverse().Select(make).ToListSet()]);
        }
    }

    [Fact]
    public void ItsDefaultOrderIsOrderByHash()
    {
        ListSet<Claim> written = [new(1), new(8), new(1)];
        Assert.Same(ListSet.OrderByHash<Claim>(), written.Comparer);
        Laws.Equality([written, ListSet.Create(ListSet.OrderByHash<Claim>(), new Claim(8), new Claim(1))]);
    }

    [Fact]
    public void AMarkedInterfaceUsesItsOwnEquality()
    {
        Assert.Equal(50, Probe.Range(100).Image(id => (ISymbolic)new Symbolic(id / 2)).Count);
        Assert.Equal(50, Probe.Range(100).Image(id => (0, (ISymbolic)new Symbolic(id / 2))).Count);
        Assert.Equal(50, Probe.Range(100).Image(id => (object)new Symbolic(id / 2)).Count);
    }

    [Fact]
    public void AMarkedPartCountsForTheIndex()
    {
        ListSet<(ISymbolic, int)> set = Probe.Range(100).Image(id => ((ISymbolic)new Symbolic(2 * id), 0));
        Assert.Equal((100, true), (set.Count(set.Contains), set.HasIndex));
    }

    [Fact]
    public void TheRefusalOffersTheMarkOnlyForAUsersClass()
    {
        Assert.Contains("mark it [OrderByHash]", RefusalOf(new LeftUnmarked()), StringComparison.Ordinal);
        Assert.DoesNotContain("mark it", RefusalOf(new Uri("urn:a")), StringComparison.Ordinal);

        static string RefusalOf(object value) =>
            Assert.Throws<InvalidOperationException>(() => ListSet.Create(value)).Message;
    }
}
