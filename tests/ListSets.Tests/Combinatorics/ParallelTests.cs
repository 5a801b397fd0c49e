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
            var thrown = Assert.Throws<OperationCanceledException>(
                () => Endless.ForEachParallel(CancelAtTen, options, progress));
            Assert.Equal((10, source.Token), (rows, thrown.CancellationToken));
            Assert.Equal([0], progress);
        }

        void CancelAtTen(ReadOnlySpan<int> row)
        {
            if (++rows == 10)
                source.Cancel();
        }
    }

    // Each slice finds its first row slowly, so a cancellation often comes while another thread is doing that.
    [Fact]
    public void AfterACancellationEachThreadRunsAtMostOneMoreRow()
    {
        const int Threads = 4;
        var family = Combinatorics.Permutations(Probe.Range(300));
        for (int cancelAt = 1; cancelAt < 20_000; cancelAt += 331)
        {
            using var source = new CancellationTokenSource();
            var options = new ParallelOptions { CancellationToken = source.Token, MaxDegreeOfParallelism = Threads };
            int rows = 0, lateRows = 0;
            bool cancelled = false;
            Assert.Throws<OperationCanceledException>(() => family.ForEachParallel(Visit, options));
            Assert.InRange(lateRows, 0, Threads - 1);

            void Visit(ReadOnlySpan<int> row)
            {
                if (Volatile.Read(ref cancelled))
                    Interlocked.Increment(ref lateRows);
                if (Interlocked.Increment(ref rows) != cancelAt)
                    return;
                source.Cancel();
                Volatile.Write(ref cancelled, true);
            }
        }
    }

    [Fact]
    public void AWalkThatIsCancelledBeforeOrInARunTakesNoStep()
    {
        for (int steps = 0; steps < 40; steps++)
        {
            using var source = new CancellationTokenSource();
            var walk = new RowWalk<int>(Endless.Window, [.. Probe.Range(100)], source.Token, source.Token);
            Assert.Equal(steps, Enumerable.Range(0, steps).Count(_ => walk.MoveNext()));
            source.Cancel();
            Assert.Throws<OperationCanceledException>(() => walk.MoveNext());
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

    [Theory]
    [InlineData(0, 1)]
    [InlineData(5, 5)]
    [InlineData(5040, 1024)]
    public void AnAggregateJoinsItsSlicesInRankOrder(int count, int slices)
    {
        var family = Combinatorics.Permutations("abcdefg").Slice(0, count);
        var progress = new Recorder();
        string joined = family.AggregateParallel(Spell, (earlier, later) => earlier + later, progress: progress);
        Assert.Equal(string.Concat(family.SelectMany(row => row)), joined);
        Assert.Equal(Enumerable.Range(0, slices + 1).Select(done => (double)done / slices), progress);

        static string Spell(RowWalk<char> walk)
        {
            string text = "";
            while (walk.MoveNext())
                text += walk.Current.ToString();
            return text;
        }
    }

    [Fact]
    public void AnAggregateMayPrune()
    {
        int derangements = Combinatorics.Permutations(Probe.Range(9)).AggregateParallel(Count, (x, y) => x + y);
        Assert.Equal(133_496, derangements);

        static int Count(RowWalk<int> walk)
        {
            int found = 0;
            while (walk.MoveNext())
            {
                int slot = 0;
                while (slot < 9 && walk.Current[slot] != slot)
                    slot++;
                if (slot < 9)
                    walk.Prune(slot + 1);
                else
                    found++;
            }
            return found;
        }
    }

    [Theory]
    [InlineData(SubsetOrder.Binary, false)]
    [InlineData(SubsetOrder.Binary, true)]
    [InlineData(SubsetOrder.Gray, false)]
    [InlineData(SubsetOrder.Gray, true)]
    public void AnEndlessAggregateStopsForCancellationOrFailure(SubsetOrder order, bool fail)
    {
        using var source = new CancellationTokenSource();
        var options = new ParallelOptions { CancellationToken = source.Token };
        int rows = 0;
        Exception thrown =
            Record.Exception(() => Probe.Range(100).PowerSet(order).AggregateParallel(Spin, Math.Max, options));
        Assert.IsType(fail ? typeof(IOException) : typeof(OperationCanceledException), thrown);

        int Spin(RowWalk<int> walk)
        {
            while (walk.MoveNext())
            {
                if (Interlocked.Increment(ref rows) != 100_000)
                    continue;
                source.Cancel();
                if (fail)
                    throw new IOException();
            }
            return 0;
        }
    }

    private sealed class Recorder : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
