namespace ListSets;

/// <summary>Ends the slices after the earliest that has the answer, or has failed.</summary>
/// <param name="count">The number of slices.</param>
/// <param name="failuresWait">
/// Whether a failure counts only if no earlier slice has the answer, as on one thread.
/// </param>
/// <param name="stop">Ends every slice.</param>
internal sealed class SliceCutoff(int count, bool failuresWait, CancellationToken stop)
{
    // Null for a slice that is not running. The array is also the lock.
    private readonly CancellationTokenSource?[] _running = new CancellationTokenSource?[count];
    private int _lastNeeded = count;

    /// <summary>What the last slice that was needed threw, if anything.</summary>
    public Exception? Failure { get; private set; }

    /// <summary>Runs a slice, unless it is needless. The search says whether it has the answer.</summary>
    public void Run(int index, Func<CancellationToken, bool> search)
    {
        using var end = CancellationTokenSource.CreateLinkedTokenSource(stop);
        lock (_running)
        {
            if (index > _lastNeeded)
                return;
            _running[index] = end;
        }

        try
        {
            if (search(end.Token))
                EndAfter(index, failure: null);
        }
        catch (Exception exception) when (failuresWait && !IsStop(exception))
        {
            EndAfter(index, exception);
        }
        finally
        {
            lock (_running)
                _running[index] = null;
        }
    }

    private bool IsStop(Exception exception) => (exception as OperationCanceledException)?.CancellationToken == stop;

    private void EndAfter(int index, Exception? failure)
    {
        lock (_running)
        {
            // With other timing, this slice would not have run at all.
            if (index > _lastNeeded)
                return;

            _lastNeeded = index;
            Failure = failure;
            for (int later = index + 1; later < _running.Length; later++)
                _running[later]?.Cancel();
        }
    }
}
