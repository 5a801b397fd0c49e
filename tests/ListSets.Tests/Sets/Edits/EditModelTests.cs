namespace ListSets.Tests;

/// <summary>Random edits and reads of random earlier versions, against a plain sorted array.</summary>
public class EditModelTests
{
    // Numbers with the same tens are equal, so the last digit shows which copy stayed.
    private static readonly Comparer<int> ByTens = Comparer<int>.Create((x, y) => (x / 10) - (y / 10));

    [Theory]
    [InlineData(0, 1)]
    [InlineData(255, 1)]
    [InlineData(300, 1)]
    [InlineData(520, 1)]
    [InlineData(3000, 1)]
    [InlineData(600, 4)]
    [InlineData(3000, 4)]
    public async Task EveryVersionAgreesWithItsModel(int size, int threads)
    {
        foreach (Comparer<int> comparer in new[] { ByTens, Comparer<int>.Default })
        {
            int[] start = [.. Enumerable.Range(0, size).Select(i => 20 * i)];
            List<Version> history = [new(start.ToListSet(comparer), start)];
            await Task.WhenAll(Enumerable.Range(0, threads).Select(seed => Task.Factory.StartNew(
                () => Explore(history, new Random(seed), (20 * size) + 50, 2000 / threads),
                TaskCreationOptions.LongRunning)));
            Assert.All(history, version => Assert.True(version.Set.AsSpan().SequenceEqual(version.Model)));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    [InlineData(7919)]
    public void ASetFillsAndDrainsInAnyOrder(int stride)
    {
        const int Count = 3000;
        int[] order = [.. Enumerable.Range(0, Count).Select(i => ((i * stride % Count) + Count) % Count)];
        ListSet<int> set = [];
        SortedSet<int> model = [];
        foreach (int item in order.Concat(order))
        {
            Assert.Equal(
                model.Count == 0 ? default : (model.Min, model.Max), set.IsEmpty ? default : (set.Min, set.Max));
            set = model.Add(item) || !model.Remove(item) ? set.Add(item) : set.Remove(item);
        }
        Assert.Same(ListSet<int>.Empty, set);
    }

    private static void Explore(List<Version> history, Random random, int limit, int steps)
    {
        for (int step = 0; step < steps; step++)
        {
            Version edited, read;
            lock (history)
            {
                edited = history[^(random.Next(40) == 0 ? random.Next(Math.Min(history.Count, 50)) + 1 : 1)];
                read = history[random.Next(history.Count)];
            }
            Version next = Edit(edited, [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Value())], random);
            Assert.Equal(next.Model.Length, next.Set.Count);
            Read(read, Value(), random);
            lock (history)
                history.Add(next);
        }

        // Edits that crowd together cancel and replace each other.
        int Value() => random.Next(random.Next(2) == 0 ? limit : Math.Min(limit, 200));
    }

    private static Version Edit(Version version, int[] values, Random random)
    {
        (ListSet<int> set, int[] model) = version;
        ListSet<int> few = values.ToListSet(set.Comparer);
        int[] absent = [.. few.Where(item => !Has(model, item))];
        return random.Next(7) switch
        {
            0 => Changed(set.Add(values[0]), model, Has(model, values[0]) ? [] : [values[0]]),
            1 => Changed(set.Remove(values[0]), Without([values[0]]), []),
            2 => Changed(set | few, model, absent),
            3 => Changed(set - few, Without([.. few]), []),
            4 => Changed(set ^ few, Without([.. few]), absent),
            5 => new(few ^ set, Joined(Without([.. few]), absent)),
            _ => new(few | set, Joined(Without([.. few]), [.. few])),
        };

        bool Has(int[] sorted, int item) => Array.BinarySearch(sorted, item, set.Comparer) >= 0;

        int[] Without(int[] sorted) => Array.FindAll(model, item => !Has(sorted, item));

        int[] Joined(int[] kept, int[] added)
        {
            List<int> joined = [.. kept];
            Array.ForEach(added, item => joined.Insert(~joined.BinarySearch(item), item));
            return [.. joined];
        }

        Version Changed(ListSet<int> result, int[] kept, int[] added)
        {
            Assert.Equal(kept.Length == model.Length && added.Length == 0, ReferenceEquals(result, set));
            return new(result, Joined(kept, added));
        }
    }

    private static void Read(Version version, int value, Random random)
    {
        (ListSet<int> set, int[] model) = version;
        int index = Array.BinarySearch(model, value, set.Comparer);
        ListSet<int> one = set.Clear().Add(value);
        Assert.Equal(index, set.IndexOf(value));
        Assert.Equal((index >= 0, index >= 0), (one.Overlaps(set), one.IsSubsetOf(set)));
        Assert.Equal(index >= 0 ? [model[index]] : [], (set & one).ToArray());
        Assert.Equal(index >= 0 ? ([value], []) : ([], [value]), ((one & set).ToArray(), (one - set).ToArray()), Same);
        if (model.Length == 0)
            return;

        int low = random.Next(model.Length), high = Math.Min(model.Length - 1, low + random.Next(3));
        Assert.Equal((model[0], model[low], model[^1]), (set.First(), set[low], set.Max));
        Assert.Equal(model[low..(high + 1)], set.Between(model[low], model[high]).ToArray());
        if (random.Next(20) == 0)
            Assert.True(model.SequenceEqual(set.Where(_ => true)));

        static bool Same((int[], int[]) x, (int[], int[]) y) =>
            x.Item1.SequenceEqual(y.Item1) && x.Item2.SequenceEqual(y.Item2);
    }

    private sealed record Version(ListSet<int> Set, int[] Model);
}
