using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Orders values that have one hash. A base class's table serves its subclasses.</summary>
internal interface IPlaces<in T>
{
    /// <summary>Compares two values with this hash, and gives them places, so that the answer lasts.</summary>
    int Compare(T x, T y, int hash, Role role);

    /// <summary>
    /// The number of the place of an equal value, or else <see cref="long.MaxValue"/>. It records nothing.
    /// </summary>
    long Find(T value, int hash);
}

/// <summary>
/// The places of values whose hashes have collided. <see cref="Role"/> says how they are held. An object that no set
/// holds may have changed or been disposed of, and it leaves its place as soon as that shows.
/// </summary>
internal sealed class Places<T>(IEqualityComparer<T> equality) : IPlaces<T>
{
    private const long Nowhere = long.MaxValue;

    // An array is never changed, only replaced.
    private readonly ConcurrentDictionary<int, Place<T>[]> _byHash = new();

    private Members<T>? _members;
    private long _lastNumber;
    private long _nextSweep = 64;

    private enum Likeness
    {
        Equal,
        Different,
        NoLongerWhatItWas,
    }

    internal int HashesRemembered => _byHash.Count;

    private Members<T> Members => _members ?? Once.Publish(ref _members, new(this));

    public int Compare(T x, T y, int hash, Role role)
    {
        if (equality.Equals(x, y))
        {
            ShareAPlace(x, y, hash);
            return 0;
        }

        // Two unequal values tie if neither equals itself, or if one has changed and kept its hash.
        long left = NumberOf(x, hash, role), right = NumberOf(y, hash, role);
        return left <= right ? -1 : 1;
    }

    public long Find(T value, int hash) =>
        _byHash.TryGetValue(hash, out Place<T>[]? met) ? Match(met, value, out _)?.Number ?? Nowhere : Nowhere;

    private static bool IsObject(T value) => !typeof(T).IsValueType && value is not null;

    // A set may keep either of the two in the other's stead.
    private void ShareAPlace(T x, T y, int hash)
    {
        if (!IsObject(x) || !IsObject(y) || !_byHash.ContainsKey(hash))
            return;

        Place<T>? left = OwnPlaceOf(x, hash), right = OwnPlaceOf(y, hash);
        if (left is null && right is not null)
            Members.Publish(Members.Add(right, x!), x!);
        else if (right is null && left is not null)
            Members.Publish(Members.Add(left, y!), y!);
    }

    private long NumberOf(T value, int hash, Role role)
    {
        Place<T>? own = OwnPlaceOf(value, hash);
        if (own is not null && (!MustKeep(value, hash, role) || TryKeepOneLike(own, value)))
            return own.Number;

        bool keeps = !IsObject(value) || MustKeep(value, hash, role);
        bool canBeMember = IsObject(value) && !(keeps && role == Role.Key);

        // It could never be found again, as a NaN cannot.
        if (!canBeMember && !equality.Equals(value, value))
            return Nowhere;

        while (true)
        {
            Place<T>[] met = _byHash.TryGetValue(hash, out Place<T>[]? known) ? known : [];
            Place<T>? shared = Match(met, value, out object? twin);
            Place<T> place = shared ?? new(hash, Interlocked.Increment(ref _lastNumber));
            if (keeps)
                place.Keep(value);
            Place<T>.Member? member = canBeMember && place != own ? Members.Add(place, value!) : null;
            GC.KeepAlive(twin);
            if (shared is null && !TryAdd(met, place))
                continue;

            if (own is not null && own != place)
                Leave(own, value!);
            if (member is not null)
                Members.Publish(member, value!);
            return place.Number;
        }
    }

    // An object with the identity hash is taken to equal no other, so no set's order can depend on it once it is
    // collected.
    private static bool MustKeep(T value, int hash, Role role) =>
        role != Role.Element && RuntimeHelpers.GetHashCode(value!) != hash;

    /// <summary>
    /// Has a member's place keep a value, and says whether what it keeps is still equal to the member.
    /// </summary>
    private bool TryKeepOneLike(Place<T> place, T member)
    {
        object kept = place.Keep(member);
        return ReferenceEquals(kept, member) || LikenessOf(kept, member, place.Hash) == Likeness.Equal;
    }

    private Place<T>? OwnPlaceOf(T value, int hash)
    {
        Place<T>? place = IsObject(value) ? _members?.PlaceOf(value!) : null;
        if (place is null || place.Hash == hash)
            return place;

        Leave(place, value!);
        return null;
    }

    /// <summary>The place of a value equal to this one, and the object that showed it.</summary>
    private Place<T>? Match(Place<T>[] met, T value, out object? twin)
    {
        foreach (Place<T> place in met)
        {
            while ((twin = place.AnyObject()) is not null)
            {
                Likeness likeness = LikenessOf(twin, value, place.Hash);
                if (likeness == Likeness.Equal)
                    return place;
                if (likeness == Likeness.Different)
                    break;
                Leave(place, twin);
            }
        }
        twin = null;
        return null;
    }

    private Likeness LikenessOf(object held, T value, int hash)
    {
        T old = Place<T>.ValueOf(held);
        try
        {
            if (equality.Equals(old, value))
                return Likeness.Equal;
            return old is null || equality.GetHashCode(old) == hash ? Likeness.Different : Likeness.NoLongerWhatItWas;
        }
        catch (Exception) when (!CanBeRead(old) && CanBeRead(value))
        {
            // The fault lies with the old object alone, so it has been disposed of. Any other fault is the caller's.
            return Likeness.NoLongerWhatItWas;
        }
    }

    private bool CanBeRead(T value)
    {
        try
        {
            if (value is not null)
                _ = (equality.Equals(value, value), equality.GetHashCode(value));
            return true;
        }
        catch (Exception failure) when (failure is not (OutOfMemoryException or InsufficientExecutionStackException))
        {
            return false;
        }
    }

    /// <summary>Puts a new place after those met, unless another thread has added one meanwhile.</summary>
    private bool TryAdd(Place<T>[] met, Place<T> place)
    {
        Place<T>[] more = [.. Array.FindAll(met, static other => other.IsAlive), place];
        if (!(met.Length == 0 ? _byHash.TryAdd(place.Hash, more) : _byHash.TryUpdate(place.Hash, more, met)))
            return false;

        if (!typeof(T).IsValueType && place.Number >= Interlocked.Read(ref _nextSweep))
            Sweep();
        return true;
    }

    private void Leave(Place<T> place, object changed)
    {
        place.StopOffering(changed);
        _members?.Remove(place, changed);
    }

    // Forgets the hashes whose objects are all gone. The next sweep waits until as many places again have been made.
    private void Sweep()
    {
        int alive = 0;
        foreach (KeyValuePair<int, Place<T>[]> entry in _byHash)
        {
            if (Array.Exists(entry.Value, static place => place.IsAlive))
                alive++;
            else
                ((ICollection<KeyValuePair<int, Place<T>[]>>)_byHash).Remove(entry);
        }
        Interlocked.Exchange(ref _nextSweep, Interlocked.Read(ref _lastNumber) + 64 + (2 * alive));
    }
}
