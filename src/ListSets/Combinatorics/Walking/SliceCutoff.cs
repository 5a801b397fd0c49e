namespace ListSets;

/// <summary>Ends the slices after the earliest that has the answer.</summary>
internal sealed class SliceCutoff(int count, CancellationToken stop)
{
    // Null for a slice that is not running. The array is also the lock.
    private readonly CancellationTokenSource?[] _running = new CancellationTokenSource?[count];
    private volatile int _lastNeeded = count;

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
                EndAfter(index);
        }
        catch (Exception) when (index > _lastNeeded)
        {
            // With other timing, the slice would not have run at all.
        }
        finally
        {
            lock (_running)
                _running[index] = null;
        }
    }

    private void EndAfter(int index)
    {
        lock (_running)
        {
            _lastNeeded = Math.Min(_lastNeeded, index);
            for (int later = index + 1; later < _running.Length; later++)
                _running[later]?.Cancel();
        }
    }
}
