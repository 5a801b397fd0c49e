namespace ListSets.Tests;

/// <summary>Each query against the scan that defines it.</summary>
public class InclusionQueryTests
{
    private static readonly IComparer<int> Descending = ListSet.OrderBy((int i) => -i);
    private static readonly IComparer<int> Colliding = ListSet.OrderByHash(new HashedBy(i => i / 3));
    private static readonly IComparer<int> Coarse = ListSet.OrderBy((int i) => i / 2);

    [Property(MaxTest = 60)]
    public void EachAgreesWithItsScan(int seed)
    {
        var random = new Random(seed);
        int universe = Pick(6, 14, 40, 400), longest = Pick(3, 8, Math.Min(universe, 25)), count = Pick(0, 20, 400, 400);
        IComparer<int>[] inner = Pick<IComparer<int>[]>([null], [null], [Descending], [Colliding], [null, Coarse]);
        IComparer<ListSet<int>> outer = Pick(null, null, null, ListSet.OrderBy((ListSet<int> set) => (-set.Count, set)));
        int shortest = random.Next(3);
        ListSet<ListSet<int>> sets = Probe.Range(count).Image(_ => Draw(shortest, longest).ToListSet(Pick(inner)), outer);
        if (count > 20)
            sets = sets.Remove(sets.Max).Add(Draw(1, 3).ToListSet(inner[0]));

        for (int query = 0; query < 4; query++)
        {
            int[] many = Draw(0, Math.Min(2 * universe, 60)), few = Draw(0, 3);
            Assert.Equal(sets.Where(s => s.IsSubsetOf(many)), sets.SubsetsOf(new OneShot<int>(many)));
            Assert.Equal(sets.Where(s => s.IsSupersetOf(few)), sets.SupersetsOf(few.ToListSet(Descending)));
        }
        Assert.True(sets.Filter(s => !sets.Any(t => t.IsProperSubsetOf(s))) == sets.Minimal());
        Assert.True(sets.Filter(s => !sets.Any(t => t.IsProperSupersetOf(s))) == sets.Maximal());

        TChoice Pick<TChoice>(params TChoice[] choices) => choices[random.Next(choices.Length)];

        int[] Draw(int least, int most) =>
            [.. Enumerable.Range(0, random.Next(least, most + 1)).Select(_ => random.Next(universe))];
    }

    [Fact]
    public void NothingIsSkippedUnderAnotherOuterOrder()
    {
        // The neighbours here start alike often enough to mislead a skip.
        ListSet<ListSet<int>> sets = Probe.Range(12).PowerSet()
            .ToListSet(ListSet.OrderBy((ListSet<int> set) => (set.Sum() % 200, set.Count, set)));
        foreach (ListSet<int> query in Probe.Range(12).AllSets(6).Sample(40, new Random(1)))
        {
            Assert.Equal(sets.Where(set => set.IsSubsetOf(query)), sets.SubsetsOf(query));
            Assert.Equal(sets.Where(set => set.IsSupersetOf(query)), sets.SupersetsOf(query));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void EachSetIsAskedByItsOwnComparerUnderAnotherOuterOrder(int plainSets)
    {
        ListSet<int> coarse = ListSet.Create(Coarse, 8);
        ListSet<ListSet<int>> sets = Probe.Range(plainSets)
            .Image(i => ListSet.Create(i), ListSet.OrderBy((ListSet<int> set) => set.Min))
            .Add(coarse);
        Assert.Same(coarse, Assert.Single(sets.SubsetsOf([9])));
        Assert.Same(coarse, Assert.Single(sets.SupersetsOf([9])));
    }

    [Fact]
    public void MostSetsAreSkipped()
    {
        var comparer = new CountingComparer();
        ListSet<ListSet<int>> sets = Probe.Range(60).WithComparer(comparer).AllSets(2, 3).ToListSet();
        Assert.InRange(Calls(() => Assert.Equal(20, sets.SubsetsOf([3, 17, 18, 40, 59]).Count())), 1, sets.Count / 10);
        Assert.InRange(Calls(() => Assert.Equal(59, sets.SupersetsOf([0, 2]).Count())), 1, sets.Count / 10);
        Assert.InRange(Calls(() => Assert.Equal(1770, sets.Minimal().Count)), 1, 200L * sets.Count);
        Assert.InRange(Calls(() => Assert.Equal(34_220, sets.Maximal().Count)), 1, 1000L * sets.Count);

        long Calls(Action query)
        {
            comparer.Calls = 0;
            query();
            return comparer.Calls;
        }
    }

    [Fact]
    public void WhereNothingCanBeSkippedItCostsWhatAScanDoes()
    {
        var comparer = new CountingComparer();
        ListSet<int> items = Probe.Range(12).WithComparer(comparer), query = items.Remove(11);
        ListSet<ListSet<int>> sets = items.PowerSet().ToListSet();
        comparer.Calls = 0;
        int expected = sets.Count(set => set.IsSubsetOf(query));
        (long scan, comparer.Calls) = (comparer.Calls, 0);

        Assert.Equal(expected, sets.SubsetsOf(query).Count());
        Assert.InRange(comparer.Calls, 1, 1.2 * scan);
    }

    [Fact]
    public void LongSetsNeedNoDeepStack() => Assert.Null(Probe.OnSmallStack(() =>
    {
        ListSet<int> whole = Probe.Range(100_000);
        ListSet<ListSet<int>> sets = [whole, whole.Remove(99_999), whole.Remove(99_998), [0]];
        Assert.Equal((2, 2), (sets.SubsetsOf(whole.Remove(99_998)).Count(), sets.SupersetsOf([99_999]).Count()));
        Assert.True(sets.Minimal() == [[0]] && sets.Maximal() == [whole]);
    }));

    [Fact]
    public void TheItemsAreReadAtTheCallAndAnUnchangedSetIsReturned()
    {
        List<int> items = [1, 2];
        ListSet<ListSet<int>> alike = [[1], [2, 3]], mixed = alike.Add(ListSet.Create(Descending, 2));
        IEnumerable<ListSet<int>> first = alike.SubsetsOf(items), second = mixed.SubsetsOf(items);
        items.Clear();
        Assert.Equal((1, 1, 2), (first.Count(), first.Count(), second.Count()));
        Assert.Same(alike, alike.Minimal().Maximal());
    }

    [Fact]
    public void ANullSetIsRefused()
    {
        ListSet<ListSet<int>> sets = [[1], null];
        var nullLast = sets.WithComparer(Comparer<ListSet<int>>.Create((x, y) => sets.Comparer.Compare(y, x)));
        Probe.Refuses<ArgumentException>("sets", "null", () => sets.SubsetsOf([1]));
        Probe.Refuses<ArgumentException>("sets", "null", () => nullLast.Maximal());
    }
}
