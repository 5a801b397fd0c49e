namespace ListSets;

/// <summary>The rank of one value among those with its hash. It lives while any object with that value does.</summary>
/// <remarks>A member that is gone never comes back, so threads may unlink such members without a lock.</remarks>
internal sealed class Place<T>(int hash, long number)
{
    private const int MinAddsBetweenSweeps = 4;

    private static readonly object KeptNull = new();

    public readonly int Hash = hash;
    public readonly long Number = number;

    // A value that has no identity, or that nothing else holds.
    private object? _kept;
    private Member? _newest;

    // Threads may lose each other's counts, which only delays the sweep.
    private int _addsBeforeSweep = MinAddsBetweenSweeps;

    public bool IsAlive => AnyObject() is not null;

    public void Keep(T value) => Interlocked.CompareExchange(ref _kept, value ?? KeptNull, null);

    public Member Add(object value)
    {
        var member = new Member(this, value);
        do
            member.Older = _newest;
        while (Interlocked.CompareExchange(ref _newest, member, member.Older) != member.Older);

        if (--_addsBeforeSweep <= 0)
            _addsBeforeSweep = MinAddsBetweenSweeps + UnlinkThoseGoneAfter(member);
        return member;
    }

    /// <summary>Any one of the objects, or the value that is kept.</summary>
    public bool TryGetValue(out T value)
    {
        object? any = AnyObject();
        value = any is null || any == KeptNull ? default! : (T)any;
        return any is not null;
    }

    /// <summary>Stops <see cref="TryGetValue"/> from giving an object that has become another value.</summary>
    public void StopOffering(object changed)
    {
        Interlocked.CompareExchange(ref _kept, null, changed);
        if (_newest is Member newest && newest.Target == changed)
            newest.Leave();
    }

    /// <returns>How many members are left.</returns>
    private static int UnlinkThoseGoneAfter(Member first)
    {
        int left = 0;
        for (Member? member = first; member is not null; member = member.Older, left++)
        {
            while (member.Older is { Target: null } gone)
                member.Older = gone.Older;
        }
        return left;
    }

    private object? AnyObject()
    {
        if (Volatile.Read(ref _kept) is object kept)
            return kept;

        while (Volatile.Read(ref _newest) is Member newest)
        {
            if (newest.Target is object target)
                return target;
            Interlocked.CompareExchange(ref _newest, newest.Older, newest);
        }
        return null;
    }

    /// <summary>One object's share of a place, which it gives up with no search among the others.</summary>
    public sealed class Member(Place<T> place, object value)
    {
        public readonly Place<T> Place = place;
        public Member? Older;

        private readonly WeakReference<object?> _value = new(value);

        /// <summary>Null once the object is collected, or has left.</summary>
        public object? Target => _value.TryGetTarget(out object? target) ? target : null;

        public void Leave() => _value.SetTarget(null);
    }
}
