namespace ListSets.Tests;

/// <summary>
/// A user who does at random all that is allowed to a few sets and a builder. Each has a model: a dictionary from an
/// element's key, which stands for its value and tag, to the very thing that the set should hold.
/// </summary>
internal sealed partial class SetUser<T>(World<T> world, int seed)
{
    private const int Steps = 120;

    // On both sides of the limits for short sorts, indexes, short merges, trees and merges with a few.
    private static readonly int[] Sizes = [0, 1, 3, 15, 17, 31, 33, 65, 250, 257, 300, 520, 1100];

    private readonly Random _random = new(seed);
    private readonly List<(ListSet<T> Set, Dictionary<int, Thing> Model)> _live = [];

    // The things that some set may hold, and some that none does, which are to be changed and added again.
    private readonly List<Thing> _inUse = [];
    private readonly Stack<Thing> _spare = [];
    private readonly List<Thing> _unchanged = [];

    private ListSet<T>.Builder _builder = ListSet.CreateBuilder(world.Comparer);
    private Dictionary<int, Thing> _builderModel = [];
    private int _keys;

    public void Run()
    {
        _keys = Pick([40, 700, 700, 2500]);
        _live.AddRange([NewSet(_keys / 2), NewSet(Pick(Sizes)), NewSet(Pick(Sizes))]);
        for (int step = 1; step <= Steps; step++)
        {
            Pick<Action>([Edit, Edit, Edit, Merge, Merge, Narrow, Search, Search, Relate, UseBuilder])();
            RetireWhatNoSetHolds();
            if (step % 10 == 0)
                GC.Collect(step % 60 == 0 ? 2 : 1);
        }
        AddNewValuesAndRemoveSome();
        RetireWhatNoSetHolds();
        GC.Collect();
        _live.ForEach(CheckWhole);
        CheckWhole((_builder.ToImmutable(), _builderModel));
    }

    private TChoice Pick<TChoice>(IReadOnlyList<TChoice> choices) => choices[_random.Next(choices.Count)];

    private int AnyKey() => _random.Next(_keys);

    private Thing NewThing(int key)
    {
        int value = key / world.Tags;

        // An order by hash cannot see a change that keeps the hash, and the manual says so.
        bool reuses = _spare.TryPop(out Thing thing) && Thing.WeakHash(thing.FormerValue.Value) != Thing.WeakHash(value);
        thing = reuses ? thing : world.NewThing();
        thing.Value = value;
        _inUse.Add(thing);
        return thing;
    }

    /// <summary>An element that is made afresh.</summary>
    private T Element(int key) => world.Wrap(NewThing(key), key % world.Tags);

    private (ListSet<T> Set, Dictionary<int, Thing> Model) NewSet(int draws) =>
        NewSet([.. Enumerable.Range(0, draws).Select(_ => AnyKey())]);

    private (ListSet<T> Set, Dictionary<int, Thing> Model) NewSet(int[] keys)
    {
        T[] elements = Array.ConvertAll(keys, Element);
        Dictionary<int, Thing> model = [];
        for (int i = 0; i < keys.Length; i++)
            model.TryAdd(keys[i], world.ThingIn(elements[i]));
        return (elements.ToListSet(world.Comparer), model);
    }

    /// <summary>Stores a result in place of its source, or of another set, so that versions branch and die.</summary>
    private void Store(int source, ListSet<T> set, Dictionary<int, Thing> model)
    {
        Assert.Equal(model.Count, set.Count);
        _live[_random.Next(4) == 0 ? _random.Next(_live.Count) : source] = (set, model);
    }

    private void RetireWhatNoSetHolds()
    {
        var held = new HashSet<Thing>(_builderModel.Values, ReferenceEqualityComparer.Instance);
        _live.ForEach(live => held.UnionWith(live.Model.Values));

        // Under an order by hash, a part may change only when no set holds an equal one. The manual says so.
        HashSet<int> fixedValues = world.Hashing == HashUse.OfParts ? [.. held.Select(thing => thing.Value)] : [];
        foreach (Thing thing in _inUse.Where(thing => !held.Contains(thing)))
        {
            if (fixedValues.Contains(thing.Value))
                KeepUnchanged(thing);
            else
                Retire(thing);
        }
        _inUse.RemoveAll(thing => !held.Contains(thing));
    }

    private void Retire(Thing thing)
    {
        int fate = _random.Next(world.IsByNumber ? 3 : 4);
        if (fate == 2 && thing.FormerValue is null && _spare.Count < 50)
        {
            thing.FormerValue = thing.Value;
            _spare.Push(thing);
        }

        // The last fate is only to be dropped.
        if (fate == 0)
            thing.Poison();
        else if (fate < 3)
            thing.Value = -4 - _random.Next(1000);
    }

    // A number's thing is state outside the element, so to let it be collected would be to change the element.
    private void KeepUnchanged(Thing thing)
    {
        if (world.IsByNumber)
            _unchanged.Add(thing);
    }
}
