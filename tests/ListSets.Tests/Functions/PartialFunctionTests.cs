namespace ListSets.Tests;

public class PartialFunctionTests
{
    private static readonly StringComparer IgnoreCase = StringComparer.OrdinalIgnoreCase;
    private static readonly PartialFunction<string, int> Ages =
        PartialFunction.Create(["ann", "bob", "cy"], [30, 40, 30], IgnoreCase);

    private enum Cell : long;

    [Fact]
    public void CreateWithNoPairsIsEmpty()
    {
        Assert.Same(PartialFunction<string, int>.Empty, PartialFunction.Create<string, int>());
        Assert.Equal(1, PartialFunction.Create<string, int>(StringComparer.OrdinalIgnoreCase).Add("a", 1)["A"]);
    }

    [Fact]
    public void Applying()
    {
        Assert.Equal(
            (30, 40, 3, 0, -1, 30),
            (
                Ages["ANN"],
                Ages.Apply("bob", _ => 0),
                Ages.Apply("dee", key => key.Length),
                Ages.GetValueOrDefault("x"),
                Ages.GetValueOrDefault("x", -1),
                Ages.GetValueOrDefault("cy", -1)));
        Assert.Equal(
            (true, false, true, false),
            (
                Ages.ContainsKey("CY"),
                Ages.ContainsKey("x"),
                Ages.Contains(new("cy", 30)),
                Ages.Contains(new("cy", 31))));
        Assert.Equal(
            (true, "ann", false, "x"),
            (
                Ages.SetItem("ANN", 1).TryGetKey("Ann", out string found),
                found,
                Ages.TryGetKey("x", out string missing),
                missing));
        Probe.Refuses<KeyNotFoundException>(null, "not defined at 'dee'", () => Ages["dee"]);
        Probe.Refuses<KeyNotFoundException>(null, "Use TryGetValue", () => Ages["dee"]);
        Assert.False(PartialFunction<int, int>.Empty.ContainsKey(0));

        var lists = PartialFunction.Point(1, ImmutableArray.Create(7));
        var sets = lists.Map(list => list.ToListSet());
        Assert.Equal(
            (1, 0, 1, 0),
            (
                lists.GetValueOrEmpty(1).Length,
                lists.GetValueOrEmpty(2).Length,
                sets.GetValueOrEmpty(1).Count,
                sets.GetValueOrEmpty(2).Count));
    }

    [Fact]
    public void SetsOfKeysValuesAndPairs()
    {
        Assert.Equal(
            "{ann, bob, cy} {30, 40} {(ann, 30), (bob, 40), (cy, 30)}",
            $"{Ages.Domain()} {Ages.Range()} {Ages.Graph()}");
        Assert.Same(IgnoreCase, Ages.Domain(IgnoreCase).Comparer);
        Assert.Equal(40, Ages.Range(Comparer<int>.Create((x, y) => y - x))[0]);
        Assert.Equal(2, Ages.Graph(Comparer<(string, int)>.Create((x, y) => x.Item2 - y.Item2)).Count);
        Assert.Equal(109, Ages.Fold(1, (sum, key, value) => sum + key.Length + value));
        Assert.Equal(80, Ages.Map(age => 2 * age)["BOB"]);
    }

    [Fact]
    public void ARepeatedKeyKeepsItsFirstValue()
    {
        Assert.Equal("{a -> 1}", PartialFunction.Create(["a", "A"], [1, 2], IgnoreCase).ToString());
        Assert.Equal("{1 -> x, 2 -> null}", new[] { (1, "x"), (2, null), (1, "x") }.ToPartialFunction().ToString());
        Probe.Refuses<ArgumentException>("values", "2 keys and 1 values", () => PartialFunction.Create([1, 2], [1]));
    }

    [Fact]
    public void NoValueIsLostInSilence()
    {
        PartialFunction<string, int> cased = PartialFunction.Create(["a", "A"], [1, 2]);
        Probe.Refuses<ArgumentException>("key", "'ANN' would have two different values", () => Ages.Add("ANN", 1));
        Probe.Refuses<ArgumentException>("pairs", "'ann'", () => Ages.AddRange([new("ann", 1)]));
        Probe.Refuses<ArgumentException>("pairs", "'X'", () => Ages.AddRange([new("x", 1), new("X", 2)]));
        Probe.Refuses<ArgumentException>("comparer", "two different values", () => cased.WithComparer(IgnoreCase));
        Probe.Refuses<ArgumentException>("other", "two different values", () => Ages.Combine(cased, Math.Max));
        Assert.Single(cased.Map(_ => 0).WithComparer(IgnoreCase));
        Assert.All(
            [Ages.Add("ANN", 30), Ages.AddRange([new("cy", 30)]), Ages.WithComparer(IgnoreCase)],
            result => Assert.Same(Ages, result));
        Assert.Same(PartialFunction<int, int>.Empty, PartialFunction<int, int>.Empty.Clear());
    }

    [Fact]
    public void AnEqualValueStaysWhateverElseChanges()
    {
        PartialFunction<string, decimal> prices = PartialFunction.Point("a", 2.5m);
        PartialFunction<string, decimal>[] results =
        [
            prices.SetItem("a", 2.500m),
            prices.SetItems([new("a", 2.500m)]),
            prices.SetItems([new("a", 2.500m), new("b", 1)]),
            prices.Clear().SetItems([new("a", 2.5m), new("a", 2.500m)]),
            prices.Combine(PartialFunction.Create(["a", "b"], [2.500m, 1]), (_, theirs) => theirs),
        ];
        Assert.All(results, result => Assert.Equal(1, result["a"].Scale));
    }

    [Fact]
    public void NullKeysAreRefused()
    {
        Probe.Refuses<ArgumentNullException>("key", "cannot be null", () => Ages[null]);
        Probe.Refuses<ArgumentNullException>("keys", "cannot be null", () => Ages.RemoveRange([null]));
        Probe.Refuses<ArgumentNullException>(
            "keys", "cannot be null", () => PartialFunction.Create<string, int>([null], [1]));
        Probe.Refuses<ArgumentNullException>("items", "cannot be null", () => Ages.SetItems([default]));
        Probe.Refuses<ArgumentNullException>("key", "cannot be null", () => PartialFunction.Point((int?)null, 1));
    }

    [Fact]
    public void EqualityGoesByComparerKeysAndValues()
    {
        var colliding = new HashedBy(_ => 0);
        Laws.Equality(
            [PartialFunction<string, string>.Empty, PartialFunction.Point("a", "x").Remove("a")],
            [
                PartialFunction.Point("a", "x"), PartialFunction.Point("a", "x", StringComparer.Ordinal),
                PartialFunction.Point("a", "x", EqualityComparer<string>.Default),
            ],
            [PartialFunction.Point("a", "x", IgnoreCase), PartialFunction.Point("A", "x", IgnoreCase)],
            [PartialFunction.Point("a", (string)null)],
            [PartialFunction.Point("b", "x")]);
        Laws.Equality(
            [PartialFunction.Create([1, 2], [0, 0], colliding)], [PartialFunction.Create([1, 3], [0, 0], colliding)]);
        Assert.Equal(
            100,
            Combinatorics.CrossProduct(
                Probe.Range(10),
                Probe.Range(10),
                (x, y) => PartialFunction.Create([1, 2], [x, y]).GetHashCode()).Distinct().Count());

        PartialFunction<string, int> none = null;
        Assert.Equal((true, false, true), (none == null, none == Ages, Ages != none));
        Assert.Equal<object>(
            [IgnoreCase, EqualityComparer<int>.Default],
            [Ages.Clear().Comparer, PartialFunction<int, int>.Empty.Comparer]);
    }

    [Fact]
    public void TheInterfaceBehavesAsTheClass()
    {
        IImmutableDictionary<int, int> map = PartialFunction.Point(1, 1);
        object[] results =
        [
            map.Add(2, 2), map.AddRange([new(2, 2)]), map.SetItem(1, 2), map.SetItems([new(1, 2)]), map.Remove(1),
            map.RemoveRange([1]), map.Clear(),
        ];
        Assert.Equal("{1 -> 1, 2 -> 2} {1 -> 1, 2 -> 2} {1 -> 2} {1 -> 2} {} {} {}", string.Join(' ', results));
        Assert.Equal([new(1, 1)], new PairsView<int, int>(map).Pairs);
    }

    [Fact]
    public void WorkIsProportionalToWhatChanges()
    {
        ListSet<int> keys = Probe.Range(50_000);
        PartialFunction<int, int> map = PartialFunction.Create(keys, keys);
        PartialFunction<int, int> few = PartialFunction.Create([5, -1], [1, 1]);
        Assert.Equal(0, Probe.AllocatedBy(() => _ = map[77] + map.GetValueOrDefault(-1)));
        Assert.InRange(Probe.AllocatedBy(() => map.SetItem(5, 0)), 1, 1500);
        Assert.InRange(Probe.AllocatedBy(() => map.Combine(few, Math.Min)), 1, 8000);
        Assert.InRange(Probe.AllocatedBy(() => PartialFunction.Create(keys, keys)), 1, 150 * keys.Count);

        int comparisons = 0;
        var counting = EqualityComparer<int>.Create((x, y) => ++comparisons > 0 && x == y, key => key);
        PartialFunction<int, int> counted = map.WithComparer(counting), twin = counted.SetItem(5, 0).SetItem(5, 5);
        Assert.True(counted == twin);
        Assert.InRange(comparisons, 1, 100);
    }

    [Fact]
    public void NarrowingSharesWhatItLeavesWhole()
    {
        PartialFunction<int, int> map = Probe.Range(50_000).ToPartialFunction(key => key), few = map.Restrict([5, 77]);
        Func<object>[] operations =
        [
            () => map.Filter((key, _) => key != 5), () => map.Subtract(few), () => few.Subtract(map),
            () => map.Subtract(map.Remove(5)), () => map.Intersect(few, Math.Min), () => few.Intersect(map, Math.Min),
        ];
        Assert.All(operations, operation => Assert.InRange(Probe.AllocatedBy(() => operation()), 1, 10_000));
    }

    [Fact]
    public void TheReceiversKeysAndComparerStay()
    {
        PartialFunction<string, int> cased = PartialFunction.Create(["ann", "ANN", "Bob"], [1, 2, 3]);
        Assert.Equal("{cy -> 30}", Ages.Subtract(cased).ToString());
        Assert.Equal("{bob -> 43}", Ages.Intersect(cased.Restrict(["Bob"]), (x, y) => x + y).ToString());
        Assert.Equal("{ann -> 30}", Ages.Restrict(["ANN", "Ann"]).ToString());
        Assert.Equal("{1 -> 40}", PartialFunction.Create([1, 2, 3], ["BOB", null, "x"]).Then(Ages).ToString());
        Probe.Refuses<ArgumentException>("other", "two different values", () => Ages.Intersect(cased, Math.Max));
        Probe.Refuses<ArgumentNullException>("keys", "cannot be null", () => Ages.Restrict([null]));
    }

    [Fact]
    public void EveryWayToMakeOne()
    {
        PartialFunction<string, int> none = [], merged = [.. Ages, new("bob", 1)], plain = new(Ages);
        Assert.Equal("{} {ann -> 30, bob -> 1, cy -> 30}", $"{none} {merged}");
        Assert.Equal("{a -> 1}", new PartialFunction<string, int>([new("a", 1), new("a", 2)]).ToString());
        Assert.Equal(
            "{2 -> cy, 3 -> ann}",
            Ages.Domain().DistinctBy(name => name.Length).ToPartialFunction(name => name.Length).ToString());
        Assert.True(
            Ages == Ages.ToPartialFunction(pair => pair.Key.ToUpperInvariant(), pair => pair.Value, IgnoreCase));
        Probe.Refuses<ArgumentNullException>(
            "keySelector", "cannot be null", () => "a".ToPartialFunction(_ => (string)null));

        Assert.All([plain.ToPartialFunction(), none.AddRange(plain), none.SetItems(plain)], f => Assert.Same(plain, f));
        Assert.Same(PartialFunction<string, int>.Empty, none);
        Assert.True(plain == Ages.ToPartialFunction() && plain != Ages);
    }

    [Fact]
    public void PackedKeysHardlyCollide()
    {
        Check((x, y) => ((long)x << 32) | (uint)y);
        Check((x, y) => ((ulong)x << 40) | ((ulong)y << 8));
        Check((x, y) => ((nint)x << 32) | (nint)y);
        Check((x, y) => ((nuint)x << 32) | (nuint)y);
        Check((x, y) => (Cell)(((long)-x << 32) | (uint)y));

        static void Check<TKey>(Func<int, int, TKey> pack)
        {
            var map =
                Combinatorics.CrossProduct(Probe.Range(300), Probe.Range(300), pack).ToPartialFunction(key => key);
            Assert.InRange(map.Root.Entries().DistinctBy(entry => entry.Hash).Count(), 89_900, 90_000);
        }
    }

    [Fact]
    public void TextGoesByTheKeysOrderWhereThereIsOne()
    {
        Assert.Equal("{-1 -> 0, 2 -> 0, 33 -> 0}", new[] { 33, 2, -1 }.ToPartialFunction(k => k, _ => 0).ToString());
        Assert.Matches(
            @"^\{0 -> 0, 1 -> 1, 2 -> 2, .*\(999 in all\)\}$", Probe.Range(999).ToPartialFunction(k => k).ToString());

        Assert.Equal("{2 -> 0, 33 -> 0}", Text(33, 2));

        // Keys that tie in the order, that cannot be compared with each other, and that have no order.
        Assert.Equal("{[1] -> 0, [1] -> 0, [2] -> 0}", Text<int[]>([2], [1], [1]));
        Assert.Matches(@"^\{(1 -> 0, a|a -> 0, 1) -> 0\}$", Text<object>(1, "a"));
        Assert.Matches(
            @"^\{(b -> 0, c|c -> 0, b) -> 0\}$", Text(new Uri("b", UriKind.Relative), new("c", UriKind.Relative)));

        static string Text<TKey>(params TKey[] keys) => keys.ToPartialFunction(key => key, _ => 0).ToString();
    }

    [Fact]
    public void OverridesChainToAnyLength()
    {
        Func<string, int> undefined = FuncOps.Undefined<string, int>();
        Func<string, int> f =
            FuncOps.Override(FuncOps.Override(FuncOps.Override(undefined, null, 1), "a", 2), "A", 3, IgnoreCase);
        Assert.Equal((1, 3), (f(null), f("a")));
        Probe.Refuses<InvalidOperationException>(null, "not defined at 'b'", () => f("b"));

        Func<int, int> chain =
            Enumerable.Range(0, 500_000).Aggregate((Func<int, int>)(x => x), (g, i) => FuncOps.Override(g, i, -i));
        Assert.Equal((-1, -5), (chain(1), chain(-5)));

        int calls = 0;
        Func<int, int> multicast = (Func<int, int>)(_ => ++calls) + FuncOps.Override<int, int>(x => x, 1, 9);
        Assert.Equal((9, 1), (FuncOps.Override(multicast, 0, 0)(1), calls));
    }
}
