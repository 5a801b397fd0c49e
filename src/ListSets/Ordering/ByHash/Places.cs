using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Orders values that have one hash. A base class's table serves its subclasses.</summary>
internal interface IPlaces<in T>
{
    /// <summary>Compares two values with this hash, and gives them places, so that the answer lasts.</summary>
    int Compare(T x, T y, int hash, bool keepsAlive);

    /// <summary>
    /// The number of the place of an equal value, or else <see cref="long.MaxValue"/>. It records nothing.
    /// </summary>
    long Find(T value, int hash);
}

/// <summary>
/// The places of values whose hashes have collided. A place belongs to objects and holds them weakly, so a value may be
/// dropped, or may change, once no set holds it. An object whose hash has changed has no place.
/// </summary>
internal sealed class Places<T>(IEqualityComparer<T> equality) : IPlaces<T>
{
    private const long Nowhere = long.MaxValue;

    // An array is never changed, only replaced.
    private readonly ConcurrentDictionary<int, Place<T>[]> _byHash = new();
    private readonly ConditionalWeakTable<object, Place<T>.Member> _byObject = new();

    private long _lastNumber;
    private long _nextSweep = 64;

    internal int HashesRemembered => _byHash.Count;

    public int Compare(T x, T y, int hash, bool keepsAlive)
    {
        if (equality.Equals(x, y))
        {
            ShareAPlace(x, y, hash);
            return 0;
        }

        // Two unequal values tie if neither equals itself, or if one has changed and kept its hash.
        long left = NumberOf(x, hash, keepsAlive), right = NumberOf(y, hash, keepsAlive);
        return left <= right ? -1 : 1;
    }

    public long Find(T value, int hash) =>
        _byHash.TryGetValue(hash, out Place<T>[]? met) ? Match(met, value, out _)?.Number ?? Nowhere : Nowhere;

    // A set may keep either of the two in the other's stead.
    private void ShareAPlace(T x, T y, int hash)
    {
        if (typeof(T).IsValueType || !_byHash.ContainsKey(hash))
            return;

        Place<T>? left = OwnPlaceOf(x, hash), right = OwnPlaceOf(y, hash);
        if (left is null && right is not null)
            Join(right, x, keepsAlive: false);
        else if (right is null && left is not null)
            Join(left, y, keepsAlive: false);
    }

    private long NumberOf(T value, int hash, bool keepsAlive)
    {
        if (!keepsAlive && OwnPlaceOf(value, hash) is Place<T> own)
            return own.Number;

        while (true)
        {
            Place<T>[] met = _byHash.TryGetValue(hash, out Place<T>[]? known) ? known : [];
            if (Match(met, value, out T? twin) is Place<T> shared)
            {
                Join(shared, value, keepsAlive);
                GC.KeepAlive(typeof(T).IsValueType ? null : twin);
                return shared.Number;
            }

            // It could never be found again, as a NaN cannot.
            if ((typeof(T).IsValueType || keepsAlive) && !equality.Equals(value, value))
                return Nowhere;
            if (TryCreate(met, value, hash, keepsAlive) is Place<T> created)
                return created.Number;
        }
    }

    private Place<T>? OwnPlaceOf(T value, int hash)
    {
        if (typeof(T).IsValueType || value is null || !_byObject.TryGetValue(value, out Place<T>.Member? member))
            return null;
        if (member.Place.Hash == hash)
            return member.Place;

        Leave(member.Place, value);
        return null;
    }

    /// <summary>The place of a value equal to this one, and that value.</summary>
    private Place<T>? Match(Place<T>[] met, T value, out T? twin)
    {
        foreach (Place<T> place in met)
        {
            while (place.TryGetValue(out twin))
            {
                if (equality.Equals(twin, value))
                    return place;
                if (typeof(T).IsValueType || twin is null || equality.GetHashCode(twin) == place.Hash)
                    break;
                Leave(place, twin);
            }
        }
        twin = default;
        return null;
    }

    /// <summary>A new place after those met, or null if another thread has added one meanwhile.</summary>
    private Place<T>? TryCreate(Place<T>[] met, T value, int hash, bool keepsAlive)
    {
        var place = new Place<T>(hash, Interlocked.Increment(ref _lastNumber));
        Place<T>.Member? member = Hold(place, value, keepsAlive);
        Place<T>[] more = [.. Array.FindAll(met, static other => other.IsAlive), place];
        if (!(met.Length == 0 ? _byHash.TryAdd(hash, more) : _byHash.TryUpdate(hash, more, met)))
            return null;

        Note(member, value);
        if (!typeof(T).IsValueType && place.Number >= Interlocked.Read(ref _nextSweep))
            Sweep();
        return place;
    }

    private void Join(Place<T> place, T value, bool keepsAlive)
    {
        if (!typeof(T).IsValueType)
            Note(Hold(place, value, keepsAlive), value);
    }

    /// <returns>Null if the value is kept, and so is no member.</returns>
    private static Place<T>.Member? Hold(Place<T> place, T value, bool keepsAlive)
    {
        if (!typeof(T).IsValueType && value is not null && !keepsAlive)
            return place.Add(value);

        place.Keep(value);
        return null;
    }

    private void Note(Place<T>.Member? member, T value)
    {
        if (member is not null)
            _byObject.GetValue(value!, _ => member);
    }

    private void Leave(Place<T> place, object changed)
    {
        place.StopOffering(changed);
        if (!_byObject.TryGetValue(changed, out Place<T>.Member? member) || member.Place != place)
            return;

        member.Leave();
        _byObject.Remove(changed);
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
