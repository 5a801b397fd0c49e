using System.Runtime.CompilerServices;

namespace ListSets.Tests;

[OrderByHash]
public interface ISpot;

public readonly record struct Spot(int X, int Y) : ISpot
{
    public override int GetHashCode() => X ^ Y;
}

[OrderByHash]
public sealed class XorCell(int x, int y)
{
    public (int X, int Y) At { get; set; } = (x, y);

    public override bool Equals(object obj) => obj is XorCell other && other.At == At;

    public override int GetHashCode() => At.X ^ At.Y;
}

/// <summary>An order by hash must not rest on an object that is collected, or finalized, while a set is in use.</summary>
public class TwinTests
{
    [Fact]
    public void ASetKeepsItsOrderWhenATwinIsCollected()
    {
        IComparer<XorCell> byHash = ListSet.OrderByHash<XorCell>();
        var thenBy = Comparer<(XorCell, int)>.Create(
            (a, b) => byHash.Compare(a.Item1, b.Item1) is int sign and not 0 ? sign : a.Item2 - b.Item2);
        var byFreshKey = ListSet.OrderBy(((int X, int Y, int Tag) p) => (new XorCell(p.X, p.Y), p.Tag));

        // Each has a hash of its own, so that none finds the places of another.
        Check(1 << 20, (x, y, tag) => (new XorCell(x, y), tag), null);
        Check(2 << 20, (x, y, tag) => (ListSet.Create(new XorCell(x, y)), tag), null);
        Check(3 << 20, (x, y, tag) => (new XorCell(x, y), tag), thenBy);
        Check(4 << 20, (x, y, tag) => (x, y, tag), byFreshKey);
        Check(5 << 20, (x, y, tag) => ((object)new[] { new Spot(x, y) }, tag), null);

        static void Check<T>(int hash, Func<int, int, int, T> make, IComparer<T> order)
        {
            ListSet<T> set = WithoutTheSecond(hash, make, order);
            GC.Collect();
            Assert.Equal([0, 1], set.Select(set.IndexOf));
            Assert.Equal(set, ListSet.Create(order, make(hash, 0, 0), make(0, hash, 1)));
        }
    }

    [Fact]
    public void APlaceOutlivesAChangeToTheObjectThatItKeeps()
    {
        XorCell kept = new(0, 1 << 24), twin = new(0, 1 << 24), rival = new(1 << 24, 0);
        _ = ListSet.Create((kept, 0), (rival, 0));
        ListSet<(XorCell, int)> set = [(twin, 0), (rival, 0)];
        kept.At = (1, 1);
        Assert.Equal(set, ListSet.Create((new XorCell(1 << 24, 0), 0), (new XorCell(0, 1 << 24), 0)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void PartsAndKeysThatEqualOnlyThemselvesAreCollected(bool asKeys)
    {
        WeakReference[] dropped = MakeNestedBadges(asKeys ? ListSet.OrderBy(((Badge Key, int) pair) => pair.Key) : null);
        GC.Collect();
        Assert.Equal(0, dropped.Count(weak => weak.IsAlive));
    }

    [Fact]
    public void AnEqualityThatFailsForAWhileLosesNoPlace()
    {
        int callsLeft = int.MaxValue;
        IComparer<string> order = ListSet.OrderByHash(EqualityComparer<string>.Create(
            (x, y) => callsLeft-- > 0 ? x == y : throw new OperationCanceledException(), _ => 0));
        ListSet<string> set = ListSet.Create(order, "a", "b", "c");
        for (int calls = 0; calls < 6; calls++)
        {
            callsLeft = calls;
            Assert.Throws<OperationCanceledException>(() => set.Add("d"));
        }

        callsLeft = int.MaxValue;
        Assert.Equal(set, ListSet.Create(order, "c", "b", "a"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ASetThatOnlyAFinalizerReachesStillWorks(bool hasOwnEquality)
    {
        var verdict = new TaskCompletionSource<bool>();
        Abandon(hasOwnEquality, verdict);
        for (int round = 0; round < 3; round++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }
        Assert.True(verdict.Task is { IsCompletedSuccessfully: true, Result: true });
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ListSet<T> WithoutTheSecond<T>(int hash, Func<int, int, int, T> make, IComparer<T> order)
    {
        ListSet<T> all = ListSet.Create(order, make(0, hash, 1), make(0, hash, 2), make(hash, 0, 0));
        return all.Remove(all[1]);
    }

    // Among this many, some of the runtime's own hashes collide.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference[] MakeNestedBadges(IComparer<(Badge, int)> order) =>
        [.. Probe.Range(40_000).Image(i => (new Badge(i), 0), order).Select(pair => new WeakReference(pair.Item1))];

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Abandon(bool hasOwnEquality, TaskCompletionSource<bool> verdict)
    {
        IComparer<XorCell> order = ListSet.OrderByHash(
            hasOwnEquality ? EqualityComparer<XorCell>.Create(Equals, cell => cell.GetHashCode()) : null);
        _ = new Owner(ListSet.Create(order, new XorCell(0, 7 << 20), new XorCell(7 << 20, 0)), verdict);
    }

    private sealed class Owner(ListSet<XorCell> set, TaskCompletionSource<bool> verdict)
    {
        private bool _hasWaited;

        // It waits a round, so that every other finalizer has run.
        ~Owner()
        {
            if (_hasWaited)
                verdict.SetResult(Record.Exception(Compare) is null);
            else
                GC.ReRegisterForFinalize(this);
            _hasWaited = true;
        }

        private void Compare() =>
            Assert.Equal(set, ListSet.Create(set.Comparer, new XorCell(7 << 20, 0), new XorCell(0, 7 << 20)));
    }
}
