namespace ListSets.Tests;

/// <summary>
/// Random histories against <see cref="Dictionary{TKey, TValue}"/>, with the trie's invariants checked after every
/// step.
/// </summary>
public class TrieModelTests
{
    private static readonly Dictionary<HashKind, IEqualityComparer<int>> Comparers = new()
    {
        [HashKind.Default] = null,
        [HashKind.Spread] = new HashedBy(key => key * -1_640_531_535),
        [HashKind.Constant] = new HashedBy(_ => -7),
        [HashKind.TopBits] = new HashedBy(key => key << 28),
        [HashKind.Sparse] = new HashedBy(key => (key & 1) | ((key & 6) << 11) | ((key & 24) << 27)),
    };

    public enum HashKind
    {
        Default,
        Spread,
        Constant,
        TopBits,
        Sparse,
    }

    [Property(MaxTest = 300)]
    public void AgreesWithADictionary(HashKind kind, (byte Operation, int Key, int Value)[] steps, int seed)
    {
        var random = new Random(seed);
        PartialFunction<int, int> map = PartialFunction<int, int>.Empty.WithComparer(Comparers[kind]);
        Dictionary<int, int> model = [];
        List<(PartialFunction<int, int> Map, Dictionary<int, int> Model)> history = [(map, [])];
        foreach ((byte operation, int key, int value) in steps)
        {
            (PartialFunction<int, int> before, Dictionary<int, int> modelBefore) = history[^1];
            KeyValuePair<int, int>[] batch =
            [
                .. Enumerable.Range(0, random.Next(12))
                    .Select(_ => KeyValuePair.Create(random.Next(-40, 40), random.Next(3))),
            ];
            switch (operation % 6)
            {
                case 0 or 1:
                    (map, model[key]) = (map.SetItem(key, value % 3), value % 3);
                    break;
                case 2:
                    int[] doomed = [key, .. model.Keys.Where(_ => random.Next(3) == 0)];
                    map = map.Remove(key).RemoveRange(doomed);
                    Array.ForEach(doomed, k => model.Remove(k));
                    break;
                case 3:
                    map = map.SetItems(batch);
                    Array.ForEach(batch, pair => model[pair.Key] = pair.Value);
                    break;
                default:
                    PartialFunction<int, int> other = operation % 6 == 4
                        ? new(batch)
                        : history[random.Next(history.Count)].Map;
                    map = map.Combine(other, (x, y) => (2 * x) - y, dropWhen: joined => joined == 0);
                    foreach ((int k, int v) in other)
                    {
                        if (!model.TryAdd(k, v) && (model[k] = (2 * model[k]) - v) == 0)
                            model.Remove(k);
                    }
                    break;
            }

            Agree(map, model);
            bool unchanged = model.Count == modelBefore.Count && !model.Except(modelBefore).Any();
            Assert.Equal((unchanged, unchanged), (map == before, ReferenceEquals(map, before)));
            Laws.Equality([map, model.OrderBy(_ => random.Next()).ToPartialFunction(Comparers[kind]), map.Map(v => v)]);
            history.Add((map, new(model)));
        }
        Assert.All(history, version => Agree(version.Map, version.Model));
    }

    [Property(MaxTest = 300)]
    public void NarrowingAgreesWithADictionary(HashKind kind, HashKind otherKind, int[] mine, int[] theirs, bool alike)
    {
        Dictionary<int, int> model = mine.Distinct().ToDictionary(key => key, key => key % 7);
        PartialFunction<int, int> f = model.ToPartialFunction(Comparers[kind]);
        PartialFunction<int, string> g =
            theirs.ToPartialFunction(k => k, k => $"{k}", Comparers[alike ? kind : otherKind]);

        AgreeOnPart(f.Filter((key, value) => (key + value) % 3 != 0), key => (key + model[key]) % 3 != 0);
        AgreeOnPart(f.Restrict(theirs), theirs.Contains);
        AgreeOnPart(f.Subtract(g), key => !theirs.Contains(key));
        AgreeOnPart(f.Subtract(f.RemoveRange(theirs)), theirs.Contains);
        Agree(f.Intersect(g, (x, y) => x - y.Length), Where(theirs.Contains, key => model[key] - $"{key}".Length));
        Agree(f.MapWithKey((key, value) => key - value), Where(_ => true, key => key - model[key]));
        Agree(
            f.Then(g).Map(text => text.Length),
            Where(key => theirs.Contains(model[key]), key => $"{model[key]}".Length));

        Dictionary<int, int> Where(Func<int, bool> keeps, Func<int, int> valueAt) =>
            model.Keys.Where(keeps).ToDictionary(key => key, valueAt);

        void AgreeOnPart(PartialFunction<int, int> part, Func<int, bool> keeps)
        {
            Agree(part, Where(keeps, key => model[key]));
            Assert.Equal((part.Count == f.Count, f.Comparer), (ReferenceEquals(part, f), part.Comparer));
        }
    }

    [Property(MaxTest = 300)]
    public void ABuilderAgreesAndNeverChangesAMapThatItHandedOut(HashKind kind, int[] start, int seed)
    {
        var random = new Random(seed);
        Dictionary<int, int> model = start.Distinct().ToDictionary(key => key);
        List<(PartialFunction<int, int> Map, Dictionary<int, int> Model)> history =
            [(model.ToPartialFunction(Comparers[kind]), new(model))];
        PartialFunction<int, int>.Builder builder = history[0].Map.ToBuilder();
        for (int step = 0; step < 200; step++)
        {
            int key = random.Next(-40, 40), operation = random.Next(20);
            if (operation < 11)
                builder[key] = model[key] = random.Next(3);
            else if (operation < 18)
                Assert.Equal(model.Remove(key), builder.Remove(key));
            else
                history.Add((builder.ToImmutable(), new(model)));

            // A second builder over the same nodes must not write to them either.
            if (operation == 19)
                history[^1].Map.ToBuilder()[key] = -1;
            Assert.Equal(
                (model.Count, model.GetValueOrDefault(key, -1)), (builder.Count, builder.GetValueOrDefault(key, -1)));
        }
        Agree(builder.ToImmutable(), model);
        Assert.All(history, version => Agree(version.Map, version.Model));
    }

    [Fact]
    public void CollidingKeysSurviveEveryOrderOfAddingAndRemoving()
    {
        var comparer = new HashedBy(key => key == 2 ? 96 : 64);
        var cases = Combinatorics.CrossProduct(Combinatorics.Permutations([0, 1, 2]), [0, 1, 2]);
        foreach ((ImmutableArray<int> order, int removed) in cases)
        {
            PartialFunction<int, int> map = order.Aggregate(
                PartialFunction<int, int>.Empty.WithComparer(comparer), (f, key) => f.SetItem(key, key));
            Agree(map, order.ToDictionary(key => key));
            Assert.True(
                PartialFunction.Create(order.Remove(removed), order.Remove(removed), comparer) == map.Remove(removed));
        }
    }

    [Fact]
    public void ALargeMapIsValidHoweverItIsMade()
    {
        var random = new Random(1);
        Dictionary<int, int> model =
            Enumerable.Range(0, 20_000).Select(_ => random.Next()).Distinct().ToDictionary(key => key);
        PartialFunction<int, int> built = model.ToPartialFunction();
        Agree(built, model);
        Laws.Equality(
            [
                built, model.Aggregate(built.Clear(), (f, pair) => f.Add(pair.Key, pair.Value)),
                model.Take(12_000).ToPartialFunction().Combine(model.Skip(8000).ToPartialFunction(), Math.Max),
            ],
            [built.SetItem(model.Keys.First(), -1)]);
    }

    private static void Agree(PartialFunction<int, int> map, Dictionary<int, int> model)
    {
        Assert.Equal((model.Count, model.Count == 0), (map.Count, map.IsEmpty));
        Assert.True(model.OrderBy(pair => pair.Key).SequenceEqual(map.OrderBy(pair => pair.Key)));
        Assert.True(
            model.Keys.Concat(Enumerable.Range(-40, 80))
                .All(key => (model.TryGetValue(key, out int x), x) == (map.TryGetValue(key, out int y), y)));
        if (map.Root.Node is not null)
            AssertCanonical(map.Root.Node);
    }

    private static void AssertCanonical(Node<int, int> node)
    {
        uint[] hashes = [.. new Subtree<int, int>(node).Entries().Select(entry => entry.Hash)];
        Assert.True(node.Count == hashes.Length && hashes.All(hash => hash % (1L << node.Shift) == node.Prefix));
        if (node.Shift == HashDigits.Exhausted)
        {
            Assert.True(node is { Entries.Length: >= 2, Children: [], EntryMap: 0, ChildMap: 0 });
            return;
        }

        Assert.True(
            (node.EntryMap & node.ChildMap) == 0 && uint.PopCount(node.EntryMap | node.ChildMap) >= 2
                && node.Shift % HashDigits.Bits == 0);
        Assert.True(
            DigitsOf(node.EntryMap)
                .SequenceEqual(node.Entries.Select(entry => HashDigits.Digit(entry.Hash, node.Shift))));
        Assert.True(
            DigitsOf(node.ChildMap).SequenceEqual(
                node.Children.Select(
                    child => child.Shift > node.Shift ? HashDigits.Digit(child.Prefix, node.Shift) : -1)));
        Array.ForEach(node.Children, AssertCanonical);

        static IEnumerable<int> DigitsOf(uint map) => Enumerable.Range(0, 32).Where(digit => ((map >> digit) & 1) != 0);
    }
}
