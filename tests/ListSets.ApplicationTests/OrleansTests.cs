using System.Collections.Concurrent;
using Cluster;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;
using Orleans.Serialization;
using Orleans.Serialization.Configuration;

namespace ListSets.ApplicationTests;

public class OrleansTests
{
    private static readonly PartialFunction<string, ListSet<int>> Map = [new("a", [2, 1]), new("b", [])];

    [Fact]
    public void SetsAndMapsAreRefusedWithoutSurrogates()
    {
        Serializer serializer = SerializerWith(manifest => manifest.Converters.Clear());
        Assert.Throws<CodecNotFoundException>(() => serializer.SerializeToArray(Map["a"]));
        Assert.Throws<CodecNotFoundException>(() => serializer.SerializeToArray(Map));
    }

    [Fact]
    public void SetsAndMapsRoundTripThroughSurrogates()
    {
        Serializer serializer = SerializerWith(_ => { });
        byte[] bytes = serializer.SerializeToArray(Map);
        Assert.True(Map == serializer.Deserialize<PartialFunction<string, ListSet<int>>>(bytes));
    }

    [Fact]
    public async Task ASearchOutlivesASiloThatDiesWithSlicesInHand()
    {
        var problem = new SubsetSum([.. Enumerable.Range(1, 20)], Target: 100);
        var stall = new StallAfter(slices: 3);
        int port = LocalSilo.FreePort();
        using IHost survivor = await LocalSilo.Start(port, port, NoticeDeathsQuickly);
        using IHost victim = await LocalSilo.Start(LocalSilo.FreePort(), port, silo =>
            NoticeDeathsQuickly(silo.AddIncomingGrainCallFilter(stall.Invoke)));

        List<double> progress = [];
        IGrainFactory grains = await survivor.GrainsOnceJoined(silos: 2).WaitAsync(TimeSpan.FromMinutes(1));
        Task<List<ListSet<int>>> search = new Search(grains, progress.Add).Run(problem);
        await stall.HasStalled.WaitAsync(TimeSpan.FromMinutes(1));
        Assert.False(search.IsCompleted);

        // A token that is cancelled already stops the silo at once, with no hand-over.
        await Record.ExceptionAsync(() => victim.StopAsync(new CancellationToken(canceled: true)));

        List<ListSet<int>> expected = problem.Candidates().AggregateParallel(problem.Solve, (x, y) => [.. x, .. y]);
        Assert.NotEmpty(expected);
        Assert.Equal(expected, await search.WaitAsync(TimeSpan.FromMinutes(2)));
        Assert.Equal(Enumerable.Range(1, 64).Select(done => done / 64.0), progress);
        await survivor.StopAsync();
    }

    [Fact]
    public async Task ASliceThatWouldOutlastTheTimeOutIsStoppedAndSplit()
    {
        var problem = new SubsetSum([.. Enumerable.Range(1, 20)], Target: 100);
        ConcurrentQueue<TimeSpan> limits = [];
        int port = LocalSilo.FreePort();
        using IHost silo = await LocalSilo.Start(port, port, builder => builder
            .Configure<SiloMessagingOptions>(messages => messages.ResponseTimeout = TimeSpan.FromMinutes(2))
            .Configure<SliceOptions>(slices => slices.StopAfter = TimeIsUpForTheFirstSlices));

        IGrainFactory grains = await silo.GrainsOnceJoined(silos: 1).WaitAsync(TimeSpan.FromMinutes(1));
        List<ListSet<int>> found = await new Search(grains, _ => { }).Run(problem).WaitAsync(TimeSpan.FromMinutes(3));

        Assert.InRange(limits.Count, 66, 64 + (2 * 100));
        Assert.All(limits, limit => Assert.Equal(TimeSpan.FromMinutes(1), limit));
        Assert.NotEmpty(found);
        Assert.Equal(problem.Solve(problem.Candidates().Spans().GetEnumerator()), found);
        await silo.StopAsync();

        CancellationTokenSource TimeIsUpForTheFirstSlices(TimeSpan limit)
        {
            limits.Enqueue(limit);
            var timer = new CancellationTokenSource();
            if (limits.Count <= 100)
                timer.Cancel();
            return timer;
        }
    }

    private static void NoticeDeathsQuickly(ISiloBuilder silo) => silo
        .Configure<ClusterMembershipOptions>(members => members.ProbeTimeout = TimeSpan.FromSeconds(1))
        .Configure<SiloMessagingOptions>(messages => messages.ResponseTimeout = TimeSpan.FromSeconds(10));

    private static Serializer SerializerWith(Action<TypeManifestOptions> change) => new ServiceCollection()
        .AddSerializer(codecs => codecs.AddAssembly(typeof(Search).Assembly).AddAssembly(typeof(Article).Assembly))
        .PostConfigure(change)
        .BuildServiceProvider()
        .GetRequiredService<Serializer>();

    /// <summary>Lets a silo search a few slices, and never answers for the rest.</summary>
    private sealed class StallAfter(int slices)
    {
        private readonly TaskCompletionSource _stalled = new(TaskCreationOptions.RunContinuationsAsynchronously);
        private int _calls;

        public Task HasStalled => _stalled.Task;

        public Task Invoke(IIncomingGrainCallContext call)
        {
            if (call.Grain is not SliceGrain || Interlocked.Increment(ref _calls) <= slices)
                return call.Invoke();
            _stalled.TrySetResult();
            return Task.Delay(Timeout.Infinite);
        }
    }
}

[GenerateSerializer]
public readonly record struct MapSurrogate<TKey, TValue>(KeyValuePair<TKey, TValue>[] Pairs);

[RegisterConverter]
public sealed class MapConverter<TKey, TValue> : IConverter<PartialFunction<TKey, TValue>, MapSurrogate<TKey, TValue>>
    where TKey : notnull
{
    public MapSurrogate<TKey, TValue> ConvertToSurrogate(in PartialFunction<TKey, TValue> value) => new([.. value]);

    public PartialFunction<TKey, TValue> ConvertFromSurrogate(in MapSurrogate<TKey, TValue> surrogate) =>
        new(surrogate.Pairs);
}
