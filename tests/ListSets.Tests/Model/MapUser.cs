namespace ListSets.Tests;

/// <summary>The same user with maps, whose keys collide, are made afresh, and change once no map holds them.</summary>
internal sealed class MapUser(int seed)
{
    private readonly Random _random = new(seed);
    private readonly List<Thing> _inUse = [];
    private readonly (PartialFunction<Thing, int> Map, Dictionary<int, int> Model)[] _live =
        [([], []), ([], []), ([], [])];

    public void Run()
    {
        int keys = _random.Next(2) == 0 ? 40 : 700;
        for (int step = 1; step <= 150; step++)
        {
            int source = _random.Next(_live.Length);
            int[] values = [.. Enumerable.Range(0, 1 + _random.Next(keys / 4)).Select(_ => _random.Next(keys))];
            Dictionary<int, int> model = new(_live[source].Model);
            PartialFunction<Thing, int> map = Change(_live[source].Map, model, values, step);
            _live[_random.Next(4) == 0 ? _random.Next(_live.Length) : source] = (map, model);

            RetireWhatNoMapHolds();
            if (step % 25 == 0)
                GC.Collect(1);
            Check(_live[_random.Next(_live.Length)], values);
        }
    }

    private PartialFunction<Thing, int> Change(
        PartialFunction<Thing, int> map, Dictionary<int, int> model, int[] values, int step)
    {
        int choice = _random.Next(8);
        foreach (int value in values)
        {
            if (choice < 4)
                model[value] = step;
            else
                model.Remove(value);
        }

        PartialFunction<Thing, int> other = values.ToPartialFunction(Key, _ => step);
        PartialFunction<Thing, int>.Builder builder = map.ToBuilder();
        Array.ForEach(values, value => _ = choice < 4 ? (builder[Key(value)] = step) > 0 : builder.Remove(Key(value)));
        return choice switch
        {
            0 => values.Aggregate(map, (edited, value) => edited.SetItem(Key(value), step)),
            1 => map.SetItems(other),
            2 => map.Combine(other, (_, theirs) => theirs),
            4 => values.Aggregate(map, (edited, value) => edited.Remove(Key(value))),
            5 => map.Subtract(other),
            6 => map.Filter((key, _) => model.ContainsKey(key.Value)),
            _ => builder.ToImmutable(),
        };
    }

    private void Check((PartialFunction<Thing, int> Map, Dictionary<int, int> Model) live, int[] values)
    {
        (PartialFunction<Thing, int> map, Dictionary<int, int> model) = live;
        Assert.All(values, value => Assert.Equal(model.GetValueOrDefault(value), map.GetValueOrDefault(Key(value))));

        PartialFunction<Thing, int> copy = model.ToPartialFunction(entry => Key(entry.Key), entry => entry.Value);
        Assert.True(copy == map && copy.GetHashCode() == map.GetHashCode());
        Assert.Empty(map.ChangedKeys(copy));
    }

    private Thing Key(int value)
    {
        _inUse.Add(new HashedThing { Value = value });
        return _inUse[^1];
    }

    private void RetireWhatNoMapHolds()
    {
        var held = new HashSet<Thing>(_live.SelectMany(live => live.Map.Keys), ReferenceEqualityComparer.Instance);
        foreach (Thing thing in _inUse.Where(thing => !held.Contains(thing)))
        {
            thing.Value = _random.Next(1000);
            if (_random.Next(2) == 0)
                thing.Poison();
        }
        _inUse.RemoveAll(thing => !held.Contains(thing));
    }
}
