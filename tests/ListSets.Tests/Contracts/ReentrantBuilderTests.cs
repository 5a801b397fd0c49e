namespace ListSets.Tests;

/// <summary>A sequence or a comparer may call back into the builder that is using it.</summary>
public class ReentrantBuilderTests
{
    private Action _interruption;
    private int _callsUntilInterruption;

    [Theory]
    [InlineData(0)]
    [InlineData(300)]
    public void ASetBuilderReadsItsArgumentFirst(int count)
    {
        Func<ISet<int>, IEnumerable<int>, object>[] calls =
        [
            After((set, other) => set.UnionWith(other)), After((set, other) => set.IntersectWith(other)),
            After((set, other) => set.ExceptWith(other)), After((set, other) => set.SymmetricExceptWith(other)),
            (set, other) => set.IsSubsetOf(other), (set, other) => set.IsProperSubsetOf(other),
            (set, other) => set.IsSupersetOf(other), (set, other) => set.IsProperSupersetOf(other),
            (set, other) => set.Overlaps(other), (set, other) => set.SetEquals(other),
        ];
        int[] added = [5, 15, 25];
        Assert.All(calls, call =>
        {
            ListSet<int>.Builder builder = Probe.Range(count).Image(i => 10 * i).ToBuilder();
            SortedSet<int> model = [.. builder, .. added];
            Assert.Equal(call(model, added), call(builder, added.Where(builder.Add)));
        });

        static Func<ISet<int>, IEnumerable<int>, object> After(Action<ISet<int>, IEnumerable<int>> change) =>
            (set, other) =>
            {
                change(set, other);
                return set.ToArray();
            };
    }

    [Fact]
    public void AMapBuilderReadsItsArgumentFirst()
    {
        PartialFunction<int, int>.Builder builder = PartialFunction.CreateBuilder<int, int>();
        builder.AddRange(Probe.Range(2).Select(key => KeyValuePair.Create(key, builder[key + 10] = key)));
        builder.RemoveRange(Probe.Range(1).Select(key => builder[20] = key));
        Assert.Equal("{1 -> 1, 10 -> 0, 11 -> 1, 20 -> 0}", builder.ToImmutable().ToString());
    }

    [Theory]
    [InlineData(20)]
    [InlineData(300)]
    public void AComparerMayChangeASetBuilder(int count)
    {
        var random = new Random(count);
        var comparer = Comparer<int>.Create((x, y) => Interrupted(x.CompareTo(y)));
        ListSet<int>.Builder builder = Probe.Range(count).Image(i => 4 * i, comparer).ToBuilder();
        SortedSet<int> model = [.. builder];
        for (int step = 0; step < 2000; step++)
        {
            // The two calls touch different elements, so their order does not matter.
            int even = 2 * random.Next(count), odd = (2 * random.Next(count)) + 1;
            Interrupt(random.Next(6), () => Change(odd));
            Change(even);
        }
        _interruption = null;
        Assert.Equal(model.ToArray(), builder.ToArray());

        void Change(int item)
        {
            int kind = random.Next(8);
            if (kind == 0)
                Assert.Equal(model.Remove(item), builder.Remove(item));
            else if (kind == 1)
                builder.UnionWith(model.Add(item) ? [item] : []);
            else
                Assert.Equal(model.Add(item), builder.Add(item));
        }
    }

    [Fact]
    public void AComparerMayChangeAMapBuilderOrTakeASnapshot()
    {
        var random = new Random(1);
        var comparer = EqualityComparer<int>.Create((x, y) => Interrupted(x == y), key => Interrupted(key / 3));
        PartialFunction<int, int>.Builder builder = PartialFunction.CreateBuilder<int, int>(comparer);
        Dictionary<int, int> model = [];
        List<(PartialFunction<int, int> Map, string Text)> snapshots = [];
        for (int step = 0; step < 3000; step++)
        {
            int even = 2 * random.Next(99), odd = (2 * random.Next(99)) + 1;
            Interrupt(random.Next(3), random.Next(4) == 0 ? TakeSnapshot : () => Change(odd));
            Change(even);
        }
        _interruption = null;
        Assert.Equal((model.Count, Text(model)), (builder.Count, Text(builder)));
        Assert.All(snapshots, snapshot => Assert.Equal(snapshot.Text, Text(snapshot.Map)));

        void TakeSnapshot() => snapshots.Add((builder.ToImmutable(), Text(builder)));

        void Change(int key)
        {
            int kind = random.Next(8);
            if (kind == 0)
                Assert.Equal(model.Remove(key), builder.Remove(key));
            else if (kind == 1)
                builder.RemoveRange(model.Remove(key) ? [key] : []);
            else
                builder[key] = model[key] = kind;
        }

        static string Text(IEnumerable<KeyValuePair<int, int>> pairs) => string.Concat(pairs.OrderBy(pair => pair.Key));
    }

    private void Interrupt(int afterCalls, Action action) =>
        (_callsUntilInterruption, _interruption) = (afterCalls, action);

    private T Interrupted<T>(T result)
    {
        if (_callsUntilInterruption-- == 0)
            _interruption?.Invoke();
        return result;
    }
}
