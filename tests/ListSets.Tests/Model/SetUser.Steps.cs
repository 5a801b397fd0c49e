namespace ListSets.Tests;

#pragma warning disable xUnit2017 // The set's own Contains is what is tested.

// What the user may do in one step, and what must then hold.
internal sealed partial class SetUser<T>
{
    private void Edit()
    {
        int source = _random.Next(_live.Count), removalsInTen = Pick([0, 0, 5, 5, 10]);
        (ListSet<T> set, Dictionary<int, Thing> model) = (_live[source].Set, new(_live[source].Model));
        for (int edits = Pick([1, 2, 40, 150]); edits > 0; edits--)
        {
            int key = AnyKey();
            T element = Element(key);
            Assert.Equal(model.ContainsKey(key), set.Contains(element));
            bool removes = _random.Next(10) < removalsInTen;
            ListSet<T> edited = removes ? set.Remove(element) : set.Add(element);
            Assert.Equal(removes ? model.Remove(key) : model.TryAdd(key, world.ThingIn(element)), edited != (object)set);
            set = edited;
        }
        Store(source, set, model);
    }

    /// <summary>
    /// Adds values that no set has had, one at a time. Under an order by hash, a value is then compared with only some
    /// of the equal parts that the set holds, and the order must last after those very parts are removed and collected.
    /// </summary>
    private void AddNewValuesAndRemoveSome()
    {
        ListSet<T> set = ListSet.Create(world.Comparer);
        Dictionary<int, Thing> model = [];
        for (int hash = _keys; hash < _keys + 40; hash++)
        {
            // These are one value with each of its tags, and then another value with the same hash.
            int first = hash * Thing.ValuesPerHash * world.Tags, last = first + world.Tags;
            for (int key = first; key <= last; key++)
            {
                T element = Element(key);
                set = set.Add(element);
                if (key == first || key == last)
                    model[key] = world.ThingIn(element);
            }
        }

        // A filter compares nothing, so it leaves the parts that stay as unknown to the order as they were.
        var staying = new HashSet<Thing>(model.Values, ReferenceEqualityComparer.Instance);
        _live.Add((set.Filter(element => staying.Contains(world.ThingIn(element))), model));
    }

    private void Merge()
    {
        int source = _random.Next(_live.Count);
        var (left, right) = (_live[source], _random.Next(3) == 0 ? Pick(_live) : NewSet(Pick(Sizes)));
        if (_random.Next(3) == 0)
            (left, right) = (right, left);

        (ListSet<T> a, ListSet<T> b) = (left.Set, right.Set);
        (Func<ListSet<T>> merge, Keep keep) = Pick<(Func<ListSet<T>>, Keep)>(
        [
            (() => a | b, Keep.Union),
            (() => a.Union(b.Reverse()), Keep.Union),
            (() => ListSet.UnionAll([a, b, a]), Keep.Union),
            (() => a & b, Keep.Both),
            (() => a - b, Keep.LeftOnly),
            (() => a ^ b, Keep.EitherAlone),
        ]);
        Store(source, merge(), Merged(left.Model, right.Model, keep));
    }

    private static Dictionary<int, Thing> Merged(Dictionary<int, Thing> left, Dictionary<int, Thing> right, Keep keep) =>
        new([
            .. left.Where(entry => keep.HasFlag(right.ContainsKey(entry.Key) ? Keep.Both : Keep.LeftOnly)),
            .. right.Where(entry => keep.HasFlag(Keep.RightOnly) && !left.ContainsKey(entry.Key)),
        ]);

    private void Narrow()
    {
        int source = _random.Next(_live.Count);
        (ListSet<T> set, Dictionary<int, Thing> model) = _live[source];
        if (set.IsEmpty)
            return;

        int cut = _random.Next(Math.Min(set.Count, Pick([3, 100])));
        T[] all = [.. set];
        T[] kept = _random.Next(2) == 0 ? all[cut..] : [.. all.Where(_ => _random.Next(5) > 0)];
        var things = new HashSet<Thing>(kept.Select(world.ThingIn), ReferenceEqualityComparer.Instance);
        bool isRange = kept.Length > 0 && all[^kept.Length..].All(IsKept);
        ListSet<T> narrowed = isRange ? set.Between(kept[0], set.Max) : set.Filter(IsKept);
        Store(source, narrowed, new(model.Where(entry => things.Contains(entry.Value))));

        bool IsKept(T element) => things.Contains(world.ThingIn(element));
    }

    private void Search()
    {
        (ListSet<T> set, Dictionary<int, Thing> model) = Pick(_live);
        for (int searches = Pick([1, 5, 5, 200]); searches > 0; searches--)
        {
            int key = AnyKey();
            T sought = Element(key);
            Assert.Equal(model.ContainsKey(key), set.TryGetValue(sought, out T own));
            Assert.Same(model.GetValueOrDefault(key) ?? world.ThingIn(sought), world.ThingIn(own));
            if (searches > 5)
                continue;

            int index = set.IndexOf(sought);
            if (world.Hashing == HashUse.None)
                Assert.Equal(model.Keys.Count(other => other < key), index < 0 ? ~index : index);
            Assert.Equal(model.ContainsKey(key), index >= 0);
            if (!set.IsEmpty)
                CheckFindsItsOwn(set, _random.Next(set.Count));
        }
    }

    private void CheckFindsItsOwn(ListSet<T> set, int index)
    {
        Assert.Equal(index, set.IndexOf(set[index]));
        Assert.True(set.TryGetFloor(set[index], out T floor));
        Assert.Same(world.ThingIn(floor), world.ThingIn(set.AscendingFrom(set[index]).First()));
    }

    private void Relate()
    {
        var (left, right) = (Pick(_live), _random.Next(2) == 0 ? Pick(_live) : NewSet(Pick(Sizes)));
        int shared = left.Model.Keys.Count(right.Model.ContainsKey);
        Assert.Equal(shared, left.Set.IntersectCount(right.Set));
        Assert.Equal(shared > 0, right.Set.Overlaps(left.Set));
        Assert.Equal(shared == right.Model.Count, left.Set.IsSupersetOf(right.Set));
        if (_random.Next(4) == 0)
            CheckWhole(left);
    }

    private void UseBuilder()
    {
        int source = _random.Next(_live.Count);
        if (_random.Next(3) == 0)
            (_builder, _builderModel) = (_live[source].Set.ToBuilder(), new(_live[source].Model));

        int removalsInTen = Pick([0, 3]);
        for (int calls = Pick([3, 20, 200]); calls > 0; calls--)
        {
            int key = AnyKey();
            T element = Element(key);
            Assert.Equal(_builderModel.ContainsKey(key), _builder.Contains(element));
            if (_random.Next(10) < removalsInTen)
                Assert.Equal(_builderModel.Remove(key), _builder.Remove(element));
            else
                Assert.Equal(_builderModel.TryAdd(key, world.ThingIn(element)), _builder.Add(element));
        }

        if (_random.Next(3) == 0)
        {
            (ListSet<T> other, Dictionary<int, Thing> model) = NewSet(Pick(Sizes));
            _builder.SymmetricExceptWith(other);
            _builderModel = Merged(_builderModel, model, Keep.EitherAlone);
        }
        if (_random.Next(2) == 0)
            Store(source, _builder.ToImmutable(), new(_builderModel));
    }

    /// <summary>The set holds the very things of its model, and equals a copy that is made of new ones.</summary>
    private void CheckWhole((ListSet<T> Set, Dictionary<int, Thing> Model) live)
    {
        var things = new HashSet<Thing>(live.Set.Select(world.ThingIn), ReferenceEqualityComparer.Instance);
        Assert.True(things.SetEquals(live.Model.Values));

        int[] keys = [.. live.Model.Keys];
        _random.Shuffle(keys);
        ListSet<T> copy = NewSet(keys).Set;
        Assert.Equal(copy.GetHashCode(), live.Set.GetHashCode());
        Assert.True(copy == live.Set && copy.CompareTo(live.Set) == 0);
    }
}
