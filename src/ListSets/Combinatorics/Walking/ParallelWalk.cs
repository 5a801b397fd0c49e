using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.ExceptionServices;

namespace ListSets;

/// <summary>Receives one row. The span is valid only until the call returns.</summary>
/// <typeparam name="T">The type of a row's elements.</typeparam>
public delegate void RowAction<T>(ReadOnlySpan<T> row);

/// <summary>Shares a window's rows among threads, a slice at a time.</summary>
internal static class ParallelWalk
{
    // Many more slices than cores, so that uneven rows even out and progress moves smoothly.
    private const int SlicesPerCore = 64;

    public static void Run<T>(RankWindow window, T[] items, RowAction<T> body, ParallelOptions options, IProgress<double>? progress)
    {
        options.CancellationToken.ThrowIfCancellationRequested();
        int count = (int)BigInteger.Max(1, BigInteger.Min(window.Count, SlicesPerCore * Environment.ProcessorCount));
        var slices = new Parts<RankWindow>(window, count, window.Slice);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(options.CancellationToken);
        ExceptionDispatchInfo? failure = null;
        int finished = 0;

        progress?.Report(0);

        // The loop is not given the token, or it would throw for that before the body's exception could be rethrown.
        var uncancellable = new ParallelOptions
        {
            MaxDegreeOfParallelism = options.MaxDegreeOfParallelism,
            TaskScheduler = options.TaskScheduler,
        };
        Parallel.ForEach(Partitioner.Create(slices, EnumerablePartitionerOptions.NoBuffering), uncancellable, (slice, loop) =>
        {
            try
            {
                if (!TryWalk(new RowWalk<T>(slice, items), body, stop.Token))
                    return;

                // Reports are made one at a time, so that they never go backwards.
                lock (slices)
                    progress?.Report((double)++finished / count);
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
                loop.Stop();
                stop.Cancel();
            }
        });
        failure?.Throw();
        if (stop.IsCancellationRequested)
            options.CancellationToken.ThrowIfCancellationRequested();
    }

    private static bool TryWalk<T>(RowWalk<T> walk, RowAction<T> body, CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            if (!walk.MoveNext())
                return true;
            body(walk.Current);
        }
        return false;
    }
}
