namespace ListSets.Tests;

public class FailingCallbackTests
{
    private readonly Random _random = new(1);
    private bool _hostile;

    [Fact]
    public void NoEqualityComparerOrCallbackDamagesAMapOrAFamily()
    {
        var comparer = EqualityComparer<int>.Create((x, y) => Erratic(x) == y, key => Erratic(key % 40));
        ListSet<int> keys = Probe.Range(120);
        PartialFunction<int, int> map = PartialFunction.Create(keys, keys, comparer);
        PartialFunction<int, int> copy = PartialFunction.Create(keys, keys, comparer);
        Action[] operations =
        [
            () => map.SetItem(7, 0).Remove(47).Remove(7), () => map.SetItems(copy.Take(9)),
            () => map.RemoveRange(keys.Take(9)), () => _ = map == copy,
            () => map.Combine(copy, (x, _) => Erratic(x), x => Erratic(x) < 3), () => map.Map(Erratic),
            () => map.WithComparer(null).WithComparer(comparer),
            () => Combinatorics.DistinctPermutations([0, 1, 2, 1], comparer).Slice(0, 1).RankOf([1, 0, 1, 2]),
            () => keys.Image(Erratic), () => keys.Filter(x => Erratic(x) < 3),
            () => ListOps.Merge([1, 2], [2, 3], comparer),
        ];

        _hostile = true;
        foreach ((Action operation, _) in Combinatorics.CrossProduct(operations, Probe.Range(100)))
        {
            Exception thrown = Record.Exception(operation);
            Assert.True(
                thrown is null or TimeoutException or ArgumentException { ParamName: "comparer" }, thrown?.ToString());
        }
        _hostile = false;
        Assert.True(
            keys.All(key => map[key] == key) && map.Count == keys.Count && map == copy && keys == Probe.Range(120));
    }

    private int Erratic(int honest) => !_hostile ? honest : _random.Next(100) switch
    {
        0 => throw new TimeoutException(),
        < 40 => _random.Next(3),
        _ => honest,
    };
}
