using System.Runtime.CompilerServices;

namespace ListSets.Tests;

/// <summary>A mutable key, whose hash collides often.</summary>
public sealed class GridCell(int x, int y)
{
    [field: ThreadStatic]
    public static int Equalities { get; set; }

    public (int X, int Y) At { get; set; } = (x, y);

    public override bool Equals(object obj)
    {
        Equalities++;
        return obj is GridCell other && other.At == At;
    }

    public override int GetHashCode() => (31 * At.X) + At.Y;
}

/// <summary>OrderByHash asks no more of its users than a HashSet does.</summary>
public class ForgettingTests
{
    [Property(MaxTest = 12)]
    public void ItAgreesWithAHashSetThroughReuseChangeAndCollection(int seed) => RunAgainstModel(seed, NewOrder());

    [Fact]
    public void SoItDoesOnSeveralThreadsWithOneTable()
    {
        IComparer<GridCell> order = NewOrder();
        Parallel.For(0, 4, seed => RunAgainstModel(seed, order));
    }

    [Fact]
    public void AKeyThatIsReusedForLookupsIsNeverRecorded()
    {
        var random = new Random(1);
        var key = new GridCell(0, 0);
        HashSet<(int, int)> model = [];
        ListSet<GridCell> set = ListSet.Create(NewOrder());
        for (int step = 0; step < 20_000; step++)
        {
            key.At = (random.Next(10), random.Next(200));
            Assert.Equal(model.Contains(key.At), set.Contains(key));
            if (step % 10 == 0 && model.Add(key.At))
            {
                int expected = ~set.IndexOf(key);
                set = set.Add(new(key.At.X, key.At.Y));
                Assert.Equal(expected, set.IndexOf(key));
            }
        }
        Assert.Equal(model.Order(), set.Select(cell => cell.At).Order());
    }

    [Fact]
    public void EntitiesThatGetTheirIdsLaterLeaveNothingToScan()
    {
        IComparer<GridCell> order = NewOrder();
        List<GridCell> saved = [];
        for (int request = 1; request <= 3000; request++)
        {
            GridCell[] unsaved = [new(0, 0), new(1, -31), new(2, -62)];
            GridCell.Equalities = 0;
            Assert.Equal(3, unsaved.ToListSet(order).Count);
            Assert.InRange(GridCell.Equalities, 0, 20);

            saved.AddRange(unsaved);
            Array.ForEach(unsaved, entity => entity.At = (request + 10, entity.At.X));
        }
        GC.KeepAlive(saved);
    }

    [Fact]
    public void CollidingObjectsAreCollected()
    {
        IComparer<GridCell> order = NewOrder();
        WeakReference[] dropped = MakeASetAndDropIt(order);
        GC.Collect();
        Assert.DoesNotContain(dropped, weak => weak.IsAlive);
        GC.KeepAlive(order);
    }

    [Fact]
    public void AStructThatIsNotEqualToItselfIsNotRecorded()
    {
        var undefined = new System.Drawing.RectangleF(float.NaN, 0, 0, 0);
        var set = ListSet.Create(ListSet.OrderByHash<System.Drawing.RectangleF>(), undefined);
        long atFirst = Probe.AllocatedBy(() => set.Add(undefined));

        Assert.DoesNotContain(true, Probe.Range(1000).Select(_ => set.Add(undefined).Contains(undefined)));
        Assert.Equal((2, atFirst), (set.Add(undefined).Count, Probe.AllocatedBy(() => set.Add(undefined))));
    }

    [Fact]
    public void AKeyThatASelectorMakesAfreshKeepsItsPlace()
    {
        IComparer<int> order = ListSet.OrderBy((int i) => new GridCell(i, -31 * i), NewOrder());
        ListSet<int> set = Probe.Range(50).WithComparer(order);
        GC.Collect();
        Assert.Equal(set.ToArray(), set.Reverse().ToListSet(order).ToArray());
    }

    [Property(MaxTest = 100)]
    public void ASearchHashesItsValueOnceAndAMergeEachElementAtMostOnce(int seed)
    {
        var random = new Random(seed);
        Dictionary<int, int> hashes = [];
        IComparer<int> order = ListSet.OrderByHash(new HashedBy(Counted));
        ListSet<int> a = Draw(random.Next(1, 40)), b = Draw(random.Next(1, 250));
        Action[] merges =
            [() => _ = a | b, () => _ = b - a, () => _ = a & b, () => b.IsSupersetOf(a), () => a.Overlaps(b)];
        foreach (Action merge in merges)
        {
            hashes.Clear();
            merge();
            Assert.All(hashes, one => Assert.InRange(one.Value, 1, a.Concat(b).Count(value => value == one.Key)));
        }

        ListSet<int> edited = Draw(600).Add(-2).Add(-3);
        hashes.Clear();
        _ = (edited.Add(-4), edited.Remove(-5), edited.IndexOf(-6), b.Contains(-7));
        Assert.Equal([1, 1, 1, 1], [hashes[-4], hashes[-5], hashes[-6], hashes[-7]]);

        ListSet<int> Draw(int count) => Probe.Range(count).Image(_ => random.Next(4 * count), order);

        int Counted(int value)
        {
            hashes[value] = hashes.GetValueOrDefault(value) + 1;
            return Hashing.Mix(0, value);
        }
    }

    // Each has a table of its own.
    private static IComparer<GridCell> NewOrder() =>
        ListSet.OrderByHash(EqualityComparer<GridCell>.Create(object.Equals, cell => cell.GetHashCode()));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference[] MakeASetAndDropIt(IComparer<GridCell> order) =>
        [.. Probe.Range(2000).Image(i => new GridCell(i / 200, i % 200), order).Select(cell => new WeakReference(cell))];

    private static ListSet<GridCell> Built(ListSet<GridCell>.Builder builder, IEnumerable<GridCell> cells)
    {
        Assert.All(cells, cell => Assert.NotEqual(builder.Contains(cell), builder.Add(cell)));
        return builder.ToImmutable();
    }

    private static void RunAgainstModel(int seed, IComparer<GridCell> order)
    {
        var random = new Random(seed);
        HashSet<(int X, int Y)> model = [];
        ListSet<GridCell> set = ListSet.Create(order);
        for (int step = 1; step <= 300; step++)
        {
            (int, int)[] values = [.. Enumerable.Range(0, random.Next(3) == 0 ? 150 : 1).Select(_ => Draw())];
            ListSet<GridCell> other = SetOf(values), before = set;
            int choice = random.Next(-1, 6);
            set = choice switch
            {
                -1 => Built(set.ToBuilder(), other),
                0 => other.Aggregate(set, (grown, cell) => grown.Add(cell)),
                1 => set | other,
                2 => other | set,
                3 => other.Aggregate(set, (rest, cell) => rest.Remove(cell)),
                4 => set - other,
                _ => set ^ other,
            };
            Action<(int, int)[]> change = choice switch
            {
                < 3 => model.UnionWith,
                < 5 => model.ExceptWith,
                _ => model.SymmetricExceptWith,
            };
            change(values);

            // What has left the set changes into a value with another hash.
            foreach (GridCell gone in choice is 3 or 4 ? before.Where(cell => !model.Contains(cell.At)).ToArray() : [])
                gone.At = (gone.At.X, gone.At.Y + random.Next(1, 50));
            if (step % 60 == 0)
                GC.Collect();

            Assert.Equal(model.Count, set.Count);
            Assert.All(
                values.Append(Draw()), at => Assert.Equal(model.Contains(at), set.Contains(new(at.Item1, at.Item2))));
            if (step % 20 == 0)
                Assert.Equal(SetOf(model).Select(cell => cell.At), set.Select(cell => cell.At));
        }

        (int, int) Draw() => (random.Next(6), random.Next(150));

        ListSet<GridCell> SetOf(IEnumerable<(int X, int Y)> values) =>
            values.Select(at => new GridCell(at.X, at.Y)).ToListSet(order);
    }
}
