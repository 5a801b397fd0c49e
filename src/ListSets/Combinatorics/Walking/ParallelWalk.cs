using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.ExceptionServices;

namespace ListSets;

/// <summary>Shares a window's rows among threads, a slice at a time.</summary>
internal sealed class ParallelWalk<T>(
    RankWindow window, T[] items, ParallelOptions options, IProgress<double>? progress)
{
    private readonly object _progressLock = new();
    private int _finished;
    private Exception? _failure;

    /// <summary>The result of each slice, in rank order. There is at least one slice.</summary>
    /// <param name="maxSlices">How many slices to cut, if there are rows enough.</param>
    /// <param name="body">Walks one slice.</param>
    /// <param name="isFinal">Whether a result ends the later slices, whose own results then mean nothing.</param>
    public TResult[] Run<TResult>(int maxSlices, Func<RowWalk<T>, TResult> body, Predicate<TResult>? isFinal = null)
    {
        options.CancellationToken.ThrowIfCancellationRequested();
        int count = (int)BigInteger.Max(1, BigInteger.Min(window.Count, maxSlices));
        var slices = new EvenSlices<RankWindow>(window, count, window.Slice);
        var results = new TResult[count];
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(options.CancellationToken);
        var cutoff = new SliceCutoff(count, failuresWait: isFinal is not null, stop.Token);

        // The loop is not given the token, or it would throw for that before the body's exception could be rethrown.
        var uncancellable = new ParallelOptions
        {
            MaxDegreeOfParallelism = options.MaxDegreeOfParallelism,
            TaskScheduler = options.TaskScheduler,
        };
        progress?.Report(0);
        Parallel.ForEach(Partitioner.Create(slices, EnumerablePartitionerOptions.NoBuffering), uncancellable, RunSlice);

        if ((_failure ?? cutoff.Failure) is Exception failure)
            ExceptionDispatchInfo.Capture(failure).Throw();
        if (stop.IsCancellationRequested)
            options.CancellationToken.ThrowIfCancellationRequested();
        return results;

        void RunSlice(RankWindow slice, ParallelLoopState loop, long index)
        {
            try
            {
                stop.Token.ThrowIfCancellationRequested();
                cutoff.Run((int)index, token =>
                {
                    results[index] = body(new RowWalk<T>(slice, items, token, stop.Token));
                    return isFinal?.Invoke(results[index]) == true;
                });
                ReportOneOf(count);
            }
            catch (Exception exception)
            {
                if ((exception as OperationCanceledException)?.CancellationToken != stop.Token)
                    Interlocked.CompareExchange(ref _failure, exception, null);
                stop.Cancel();
                loop.Stop();
            }
        }
    }

    // Reports are made one at a time, so that they never go backwards.
    private void ReportOneOf(int count)
    {
        lock (_progressLock)
            progress?.Report((double)++_finished / count);
    }
}
