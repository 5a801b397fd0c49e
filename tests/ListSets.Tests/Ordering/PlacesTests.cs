using System.Runtime.CompilerServices;

namespace ListSets.Tests;

[OrderByHash]
public sealed class Badge(int number)
{
    public int Number => number;
}

/// <summary>The corners of the table of places. Each cell made by <see cref="Colliding"/> has the hash 0.</summary>
public class PlacesTests
{
    // Its hash throws for null, as many users' do.
    private readonly IComparer<GridCell> _order =
        ListSet.OrderByHash(EqualityComparer<GridCell>.Create(object.Equals, cell => cell.GetHashCode()));

    [Fact]
    public void NullHasAPlaceAmongTheValuesWhoseHashIsZero()
    {
        GridCell[] cells = [Colliding(0), null, Colliding(1), Colliding(2)];
        ListSet<GridCell> set = cells.Aggregate(ListSet.Create(_order), (grown, cell) => grown.Add(cell));
        GC.Collect();

        Assert.Equal(cells, set.ToArray());
        Assert.Equal(cells, ListSet.Create(_order, Colliding(2), Colliding(1), null, Colliding(0)).ToArray());
    }

    [Fact]
    public void AnAbsentValueIsToldThePlaceThatItAlreadyHas()
    {
        ListSet<GridCell> all = Probe.Range(5).Image(Colliding, _order);
        for (int index = 0; index < all.Count; index++)
            Assert.Equal(~index, all.Remove(all[index]).IndexOf(new(all[index].At.X, all[index].At.Y)));
    }

    [Fact]
    public void ObjectsThatHavePlacesAreComparedWithNoScan()
    {
        ListSet<GridCell> all = Probe.Range(50).Image(Colliding, _order);
        GridCell.Equalities = 0;
        Assert.Equal((-1, 1), (_order.Compare(all[48], all[49]), GridCell.Equalities));
    }

    [Fact]
    public void AnObjectThatLeftAPlaceDoesNotSpeakForItOnComingBackToItsHash()
    {
        GridCell stays = new(0, 0), rival = new(1, -31), wanders = new(0, 0), last = new(0, 0);
        foreach (GridCell twin in (GridCell[])[stays, wanders, last])
            _ = ListSet.Create(_order, twin, rival);

        wanders.At = (0, 5);
        _ = ListSet.Create(_order, wanders, new(1, -26));
        wanders.At = (2, -62);
        last.At = (0, 6);

        ListSet<GridCell> set = ListSet.Create(_order, stays, rival);
        Assert.Equal(set.Add(new(2, -62)), ListSet.Create(_order, new(2, -62), rival, new(0, 0)));
        Assert.Equal(set, ListSet.Create(_order, rival, new(0, 0)));
        Assert.Equal(set.Add(new(2, -62)), ListSet.Create(_order, wanders, stays, rival));
        GC.KeepAlive(last);
    }

    [Fact]
    public void AKeptKeyMayChangeOnceNoSetHoldsIt()
    {
        IComparer<GridCell[]> byFirst = ListSet.OrderBy((GridCell[] row) => row[0], _order);
        GridCell changing = Colliding(0);
        _ = ListSet.Create(byFirst, [changing], [Colliding(1)]);
        changing.At = (0, 5);

        ListSet<GridCell[]> set = ListSet.Create(byFirst, [Colliding(0)], [Colliding(1)]);
        Assert.Equal([Colliding(1), Colliding(0)], set.Select(row => row[0]));
    }

    [Fact]
    public void AnObjectThatIsNotEqualToItselfIsStillOneElement()
    {
        IComparer<object> order = ListSet.OrderByHash(EqualityComparer<object>.Create((_, _) => false, _ => 0));
        object odd = new();
        ListSet<object> set = ListSet.Create(order, odd, odd);
        Assert.Equal((1, 0, 0), (set.Count, set.IndexOf(odd), order.Compare(odd, odd)));

        ListSet<object> many = Probe.Range(40).Image(_ => new object(), order);
        Assert.Equal(40, many.Union([many[20]]).Count);
    }

    [Fact]
    public void AnEqualityThatIsPassedWinsOverTheMark()
    {
        var byNumber = EqualityComparer<Badge>.Create((x, y) => x.Number == y.Number, badge => badge.Number);
        Badge[] twins = [new(1), new(1)];
        Assert.Equal((2, 1), (twins.ToListSet().Count, twins.ToListSet(ListSet.OrderByHash(byNumber)).Count));
        Assert.Equal(twins.ToListSet(), twins.ToListSet(ListSet.OrderByHash<Badge>()));
    }

    [Fact]
    public void TwinsAndAddedObjectsAreCollected()
    {
        ListSet<GridCell> set = ListSet.Create(_order, Colliding(0), Colliding(1));
        WeakReference[] twins = MeetTwinsOf(set);
        GC.Collect();
        Assert.DoesNotContain(twins, twin => twin.IsAlive);
        GC.KeepAlive(set);
    }

    [Fact]
    public void HashesWhoseObjectsAreGoneAreForgotten()
    {
        var places = new Places<GridCell>(EqualityComparer<GridCell>.Default);
        for (int hash = 0; hash < 2000; hash++)
        {
            places.Compare(new(0, hash), new(1, hash - 31), hash, Role.Element);
            if (hash % 100 == 0)
                GC.Collect();
        }
        Assert.InRange(places.HashesRemembered, 1, 500);
    }

    [Fact]
    public void MembersThatLeftAreUnlinkedThoughTheNewestStays()
    {
        var place = new Place<GridCell>(hash: 0, number: 1);
        GridCell cell = Colliding(0);
        Place<GridCell>.Member newest = place.Add(new(cell));
        for (int i = 0; i < 1000; i++)
        {
            newest.Leave();
            newest = place.Add(new(cell));
        }

        int linked = 0;
        for (Place<GridCell>.Member member = newest; member is not null; member = member.Older)
            linked++;
        Assert.InRange(linked, 1, 10);
        Assert.Same(cell, place.AnyObject());
    }

    // Threads that race can make an object a member twice, and the table knows only one of the two.
    [Fact]
    public void AMemberThatTheTableDoesNotKnowStopsBeingOfferedToo()
    {
        var place = new Place<GridCell>(hash: 0, number: 1);
        GridCell stays = Colliding(0), changed = Colliding(0);
        place.Add(new(stays));
        place.Add(new(changed));
        place.StopOffering(changed);
        Assert.Same(stays, place.AnyObject());
    }

    private static GridCell Colliding(int number) => new(number, -31 * number);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private WeakReference[] MeetTwinsOf(ListSet<GridCell> set)
    {
        GridCell left = Colliding(0), right = Colliding(1);
        Assert.Equal((0, 0), (_order.Compare(left, set[0]), _order.Compare(set[1], right)));

        GridCell added = Colliding(2);
        Assert.Equal(3, set.Add(added).Count);
        return [new(left), new(right), new(added)];
    }
}
