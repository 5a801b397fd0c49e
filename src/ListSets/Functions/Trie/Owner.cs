namespace ListSets;

/// <summary>
/// The right to change nodes in place. A builder stamps the nodes that it makes, and gives them all up at once by
/// taking a new stamp. With no owner, every node that changes is copied.
/// </summary>
internal sealed class Owner<TKey, TValue>
{
    private static long _lastStamp;

    public long Stamp { get; private set; } = Interlocked.Increment(ref _lastStamp);

    public bool IsEditing { get; set; }

    /// <summary>Gives up every node, even for an edit that is under way.</summary>
    public void Disown() => Stamp = Interlocked.Increment(ref _lastStamp);
}
