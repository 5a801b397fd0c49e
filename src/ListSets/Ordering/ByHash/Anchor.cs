namespace ListSets;

/// <summary>
/// Holds weak references, and other things that have finalizers, for as long as their owners exist. If only a set held
/// them, they would be finalized as soon as only a finalizer could reach that set, which may still use it.
/// </summary>
internal sealed class Anchor
{
    private const int MinAddsBetweenSweeps = 4;

    private readonly List<(WeakReference<object?> Owner, object? Held)> _entries = [];
    private int _sweepAt = MinAddsBetweenSweeps;

    /// <summary>A weak reference that works until its target is gone for good, and holds something so long.</summary>
    public WeakReference<object?> Track(object owner, object? held = null)
    {
        var reference = new WeakReference<object?>(owner, trackResurrection: true);
        lock (_entries)
        {
            if (_entries.Count >= _sweepAt)
            {
                _entries.RemoveAll(static entry => !entry.Owner.TryGetTarget(out _));
                _sweepAt = MinAddsBetweenSweeps + (2 * _entries.Count);
            }
            _entries.Add((reference, held));
        }
        return reference;
    }
}
