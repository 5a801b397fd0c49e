namespace ListSets.Tests;

/// <summary>What a user keeps in a set. Once no set holds it, it may get another value, or be poisoned.</summary>
public abstract class Thing
{
    public const int ValuesPerHash = 4;

    private bool _isPoisoned;

    public int Value
    {
        get => _isPoisoned ? throw new ObjectDisposedException("A thing that no set holds was read.") : field;
        set;
    }

    /// <summary>The value that it had when it was last in use, if it has been.</summary>
    public int? FormerValue { get; set; }

    /// <summary>A hash on which neighbouring values collide.</summary>
    public static int WeakHash(int value) => value / ValuesPerHash;

    public void Poison() => _isPoisoned = true;
}

/// <summary>A thing with no order and no equality, so that only a comparer can place it.</summary>
public sealed class PlainThing : Thing;

[OrderMatchesEquals]
public sealed class ComparableThing : Thing, IComparable<ComparableThing>
{
    public int CompareTo(ComparableThing other) => Value.CompareTo(other.Value);

    public override bool Equals(object obj) => obj is ComparableThing other && other.Value == Value;

    public override int GetHashCode() => Value;
}

[OrderByHash]
public sealed class HashedThing : Thing
{
    public override bool Equals(object obj) => obj is HashedThing other && other.Value == Value;

    public override int GetHashCode() => WeakHash(Value);
}

public sealed record Tagged<TPart>(TPart Part, int Tag);

/// <summary>Things that sets know only by number, so that their order is state outside the elements.</summary>
public sealed class Registry
{
    private readonly List<WeakReference<Thing>> _things = [];

    public Thing this[int number] => _things[number].TryGetTarget(out Thing thing)
        ? thing
        : throw new KeyNotFoundException("A number that no set holds was looked up.");

    public int Add(Thing thing)
    {
        _things.Add(new(thing));
        return _things.Count - 1;
    }
}
