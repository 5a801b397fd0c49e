using System.Collections.Concurrent;

namespace ListSets.Tests;

public class ParallelTests
{
    private static readonly SpanFamily<int, ListSet<int>> Endless = Probe.Range(100).PowerSet();

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(1000)]
    public void VisitsEachRowOnceAndReportsRisingProgress(int count)
    {
        var family = Endless.Slice(12_345, count);
        ConcurrentBag<ListSet<int>> seen = [];
        var progress = new Recorder();
        family.ForEachParallel(row => seen.Add([.. row]), progress: progress);
        Assert.Equal(family.Order(), seen.Order());
        Assert.Equal((0, 1), (progress[0], progress[^1]));
        Assert.Equal(progress.Order(), progress);
        Assert.True(count < 1000 || progress.Count > 50);
    }

    [Fact]
    public void OneFailureStopsEveryThreadAndIsRethrownAsItIs()
    {
        int rows = 0;
        var failure = new TimeoutException();
        Assert.Same(failure, Assert.Throws<TimeoutException>(() => Endless.ForEachParallel(_ =>
        {
            if (Interlocked.Increment(ref rows) == 100_000)
                throw failure;
        })));
    }

    [Fact]
    public void CancellingStopsAtTheNextRow()
    {
        using var source = new CancellationTokenSource();
        var options = new ParallelOptions { CancellationToken = source.Token, MaxDegreeOfParallelism = 1 };
        var progress = new Recorder();
        int rows = 0;
        for (int attempt = 0; attempt < 2; attempt++)
        {
            var thrown = Assert.Throws<OperationCanceledException>(() => Endless.ForEachParallel(CancelAtTen, options, progress));
            Assert.Equal((10, source.Token), (rows, thrown.CancellationToken));
            Assert.Equal([0], progress);
        }

        void CancelAtTen(ReadOnlySpan<int> row)
        {
            if (++rows == 10)
                source.Cancel();
        }
    }

    [Fact]
    public void AFailureOutranksACancellation()
    {
        using var source = new CancellationTokenSource();
        var options = new ParallelOptions { CancellationToken = source.Token };
        Assert.Throws<IOException>(() => Endless.ForEachParallel(CancelAndFail, options));

        void CancelAndFail(ReadOnlySpan<int> row)
        {
            source.Cancel();
            throw new IOException();
        }
    }

    private sealed class Recorder : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
