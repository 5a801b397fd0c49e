namespace ListSets;

/// <summary>The rank of one value among those with its hash. It lives while it keeps a value or has a member.</summary>
/// <remarks>A member that is gone never comes back, so threads may unlink such members without a lock.</remarks>
internal sealed class Place<T>(int hash, long number)
{
    private const int MinAddsBetweenSweeps = 4;

    private static readonly object KeptNull = new();

    public readonly int Hash = hash;
    public readonly long Number = number;

    private object? _kept;
    private Member? _newest;

    // Threads may lose each other's counts, which only delays the sweep.
    private int _addsBeforeSweep = MinAddsBetweenSweeps;

    public bool IsAlive => AnyObject() is not null;

    public static T ValueOf(object held) => held == KeptNull ? default! : (T)held;

    /// <summary>Keeps the value unless one is kept already, and returns the one that is.</summary>
    public object Keep(T value) => Volatile.Read(ref _kept) ?? Once.Publish(ref _kept, value ?? KeptNull);

    public Member Add(WeakReference<object?> value)
    {
        var member = new Member(this, value);
        do
            member.Older = _newest;
        while (Interlocked.CompareExchange(ref _newest, member, member.Older) != member.Older);

        if (--_addsBeforeSweep <= 0)
            _addsBeforeSweep = MinAddsBetweenSweeps + UnlinkThoseGoneAfter(member);
        return member;
    }

    /// <summary>The value that is kept, or else any member, for <see cref="ValueOf"/>. Null if all are gone.</summary>
    public object? AnyObject()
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

    /// <summary>Stops <see cref="AnyObject"/> from giving an object that has become another value.</summary>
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

    /// <summary>One object's share of a place, which it gives up with no search among the others.</summary>
    public sealed class Member(Place<T> place, WeakReference<object?> value)
    {
        public readonly Place<T> Place = place;
        public Member? Older;

        /// <summary>Null once the object is collected, or has left.</summary>
        public object? Target => value.TryGetTarget(out object? target) ? target : null;

        public void Leave() => value.SetTarget(null);
    }
}
