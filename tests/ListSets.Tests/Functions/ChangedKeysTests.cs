namespace ListSets.Tests;

public class ChangedKeysTests
{
    [Property(MaxTest = 300)]
    public void ItAgreesWithALookupOfEveryKey(int seed)
    {
        var random = new Random(seed);
        int hashes = random.Next(1, 400), spread = random.Next(20);
        var comparer = new HashedBy(key => (key % hashes) << spread);
        PartialFunction<int, int> first = Edited(PartialFunction<int, int>.Empty.WithComparer(comparer), 300);

        Check(Edited(first, 10));
        Check(Edited(first.Clear(), 300));
        Check(Edited(PartialFunction<int, int>.Empty, 300));

        PartialFunction<int, int> Edited(PartialFunction<int, int> map, int most) =>
            Enumerable.Range(0, random.Next(most)).Aggregate(map, (edited, _) => random.Next(4) == 0
                ? edited.Remove(random.Next(200))
                : edited.SetItem(random.Next(200), random.Next(3)));

        void Check(PartialFunction<int, int> second)
        {
            IEnumerable<int> expected = Probe.Range(200)
                .Where(key => first.GetValueOrDefault(key, -1) != second.GetValueOrDefault(key, -1));
            Assert.Equal(expected, first.ChangedKeys(second).Order());
            Assert.Equal(expected, second.ChangedKeys(first).Order());
        }
    }

    [Fact]
    public void TwoVersionsCostAboutTheirEdits()
    {
        var before = Enumerable.Range(0, 200_000).ToPartialFunction(key => key);
        var after = before.SetItem(5, 0).Remove(77_777).SetItem(-1, 0);
        int compared = 0;
        var counting = EqualityComparer<int>.Create((x, y) => ++compared > 0 && x == y);

        IEnumerable<int> changed = before.ChangedKeys(after, counting);
        Assert.Equal(0, compared);
        Assert.Equal([-1, 5, 77_777], changed.Order());
        Assert.InRange(compared, 1, 100);
    }

    [Fact]
    public void TheValueComparerDecidesWhatHasChanged()
    {
        PartialFunction<int, string> lower = [new(1, "a"), new(2, "b")], upper = [new(1, "A"), new(2, "C")];
        Assert.Equal([2], lower.ChangedKeys(upper, StringComparer.OrdinalIgnoreCase));
    }
}
