namespace ListSets.Tests;

public class ThreadTests
{
    private const int Threads = 4;

    [Fact]
    public void ThreadsThatRaceOnFreshValuesGetOneThreadsAnswers()
    {
        string expected = Questions()();
        for (int round = 0; round < 40; round++)
            Assert.All(Race(Questions()), answer => Assert.Equal(expected, answer));
    }

    [Fact]
    public void ImmutableInterlockedLosesNoUpdate()
    {
        ListSet<int> shared = [];
        int next = 0;
        Race(
            () => Enumerable.Range(0, 250).Count(
                _ => ImmutableInterlocked.Update(
                    ref shared, (set, item) => set.Add(item), Interlocked.Increment(ref next))));
        Assert.Equal(Probe.Range(Threads * 250, start: 1), shared);
        Assert.False(ImmutableInterlocked.Update(ref shared, set => set.Add(1)));
    }

    /// <summary>Values whose lazy parts are not yet computed, and a function that asks for them all.</summary>
    private static Func<string> Questions()
    {
        ListSet<int> set = Probe.Range(2000), odds = set.Filter(int.IsOddInteger), small = Probe.Range(30);
        PartialFunction<int, int> map = PartialFunction.Create(set, set);
        var permutations = Combinatorics.Permutations(small);
        var partitions = small.Partitions();
        return () => string.Join(
            ' ',
            set.GetHashCode(),
            map.GetHashCode(),
            permutations.Count,
            permutations.RankOf(permutations[123_456_789]),
            partitions.RankOf(partitions[partitions.Count / 3]),
            (set - odds).GetHashCode(),
            map.Combine(map, (x, y) => x + y).GetHashCode(),
            permutations.Slice(99, 50).Sum(row => row[^1]));
    }

    private static T[] Race<T>(Func<T> work)
    {
        using var start = new Barrier(Threads);
        Task<T>[] tasks = [.. Enumerable.Range(0, Threads).Select(_ => Task.Factory.StartNew(
            () =>
            {
                start.SignalAndWait();
                return work();
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default))];
        return Task.WhenAll(tasks).GetAwaiter().GetResult();
    }
}
