using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using Consumer;
using ListSets;
using MoreLinq;

int failures = 0;
if (args is ["limits"])
    Limits.Check(Expect);
else if (args is ["rules"])
    Limits.CheckRules(Expect);
else
    CheckPackage();
string runtime =
    RuntimeFeature.IsDynamicCodeSupported ? $"JIT on {RuntimeInformation.ProcessArchitecture}" : "Native AOT";
Console.WriteLine($"Consumer {string.Concat(args)} ({runtime}): {failures} failures");
return failures;

void CheckPackage()
{
    ListSet<int> set = [3, 1, 2];
    Expect("{1, 2, 3, 4}", set.Union([4]).Except([5]));
    Expect(333, (Enumerable.Range(0, 999).ToListSet() & Enumerable.Range(0, 999).Select(i => 3 * i)).Count);
    Expect(set.Subsets().Select(subset => subset.ToListSet()).ToListSet(), set.PowerSet().ToListSet());
    Expect(set.Permutations().Count(), Combinatorics.Permutations(set).Count);
    Expect("{1, 2}/{3}", set.Partitions()[1].ToDelimitedString("/"));
    Expect("({1, 3}, {2})", set.Partition(int.IsOddInteger));

    var rules = set.AllSubsets().Exclude([1], unless: [2]) - set.AllSets(0);
    Expect("{1, 2, 3}", rules.OrderBySum(item => 0.5 * item, descending: true).First());
    Expect("[1, 1] [2, 2] [3, 3]", rules.Containing(3).CountByItem().ToDelimitedString(" "));
    Expect(9, Combinatorics.CartesianPower(set, 2).CoverPairs().Count);

    string[] lookAlikes = ["\u0002", "\0", "\u0001", "\0"];
    Expect(3, lookAlikes.Select(text => (1, text)).ToListSet().Count);
    Expect(3, lookAlikes.Select(text => Tuple.Create(((string, int)?)(text, 1))).ToListSet().Count);
    Expect(3, lookAlikes.Select(text => ImmutableArray.Create((text, 0.5))).ToListSet().Count);
    Expect("{(B, 2), (a, 1)}", ListSet.Create(("a", 1), ("B", 2)));
    OwnTypes.Check(Expect);
    KeyTable.Run(new OrderCheck(Expect));
    OrderTable.Run(new OrderCheck(Expect));
    RecordTable.Run(new OrderCheck(Expect));
    Expect(ListSet.Create(("a", new[] { 1 })).GetHashCode(), ListSet.Create(("a", new[] { 1 })).GetHashCode());
    Expect(
        true,
        Throws<InvalidOperationException>(
            () => ListSet.Create<object>(("a", new Team([], PartialFunction<string, int>.Empty)))));

    var team = new Team([[2, 1], []], PartialFunction.Point("lead", 7));
    string json = JsonSerializer.Serialize(team, Registered.Default.Team);
    Expect("""{"Shifts":[[],[1,2]],"Roles":{"lead":7}}""", json);
    Expect(team, JsonSerializer.Deserialize(json, Registered.Default.Team));
    var added = new JsonSerializerOptions(Registered.Default.Options).AddListSets();
    Expect(json, JsonSerializer.Serialize(team, added.GetTypeInfo(typeof(Team))));
    Expect("{B -> 1, a -> 1, b -> 1}", "b a B".Split(' ').ToPartialFunction(key => key, key => key.Length));
    Expect(true, Throws<NotSupportedException>(() => JsonSerializer.Serialize([(1, 2)], Unregistered.Default.Pairs)));
    Expect(json, JsonSerializer.Serialize(team, Unregistered.Default.Team));
    Expect(team, JsonSerializer.Deserialize(json, Unregistered.Default.Team));
}

void Expect(object expected, object? actual)
{
    if (expected.ToString() == actual?.ToString())
        return;
    Console.WriteLine($"Expected {expected}, but got {actual}");
    failures++;
}

static bool Throws<TException>(Func<object> call)
    where TException : Exception => Limits.MessageOf<TException>(call) is not null;

internal sealed record Team(ListSet<ListSet<int>> Shifts, PartialFunction<string, int> Roles);

[JsonSourceGenerationOptions(Converters =
    [
        typeof(ListSetJsonConverter<int>), typeof(ListSetJsonConverter<ListSet<int>>),
        typeof(PartialFunctionJsonConverter<string, int>),
    ])]
[JsonSerializable(typeof(Team))]
internal sealed partial class Registered : JsonSerializerContext;

[JsonSerializable(typeof(Team))]
[JsonSerializable(typeof(ListSet<int>))]
[JsonSerializable(typeof(ListSet<(int, int)>), TypeInfoPropertyName = "Pairs")]
[JsonSerializable(typeof((int, int)))]
internal sealed partial class Unregistered : JsonSerializerContext;
