namespace ListSets;

/// <summary>The rank of one value among those with its hash. It lives while any object with that value does.</summary>
internal sealed class Place<T>(int hash, long number)
{
    public readonly int Hash = hash;
    public readonly long Number = number;

    // Also the lock. No user's code runs under it.
    private readonly List<WeakReference<object>> _members = [];
    private int _countAtNextSweep = 4;

    // Set for good by a value that has no identity, or that nothing else holds.
    private volatile bool _isKept;
    private T? _kept;

    public bool IsAlive => TryGetValue(out _);

    public void Keep(T value)
    {
        lock (_members)
        {
            if (!_isKept)
                _kept = value;
            _isKept = true;
        }
    }

    public void Add(object member)
    {
        lock (_members)
        {
            _members.Add(new(member));
            if (_members.Count < _countAtNextSweep)
                return;
            _members.RemoveAll(static weak => !weak.TryGetTarget(out _));
            _countAtNextSweep = 4 + (2 * _members.Count);
        }
    }

    /// <summary>Lets go of an object that has become another value.</summary>
    public void Remove(object member)
    {
        lock (_members)
        {
            if (_isKept && ReferenceEquals(_kept, member))
                (_isKept, _kept) = (false, default);
            RemoveWeak(member);
        }
    }

    /// <summary>Any one of the objects, or the value that is kept.</summary>
    public bool TryGetValue(out T value)
    {
        if (typeof(T).IsValueType)
        {
            value = _kept!;
            return true;
        }

        lock (_members)
        {
            object? member = _kept;
            while (!_isKept && _members.Count > 0 && !_members[^1].TryGetTarget(out member))
                _members.RemoveAt(_members.Count - 1);
            value = (T)member!;
            return _isKept || member is not null;
        }
    }

    private void RemoveWeak(object member)
    {
        int index = _members.FindLastIndex(weak => weak.TryGetTarget(out object? target) && target == member);
        if (index >= 0)
            _members.RemoveAt(index);
    }
}
