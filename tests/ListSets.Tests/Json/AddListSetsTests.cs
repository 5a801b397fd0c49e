using System.Text.Json;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace ListSets.Tests;

/// <summary>Each setting, side by side with the immutable collections of .NET.</summary>
public partial class AddListSetsTests
{
    private const JsonNumberHandling AsStrings =
        JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString;

    private static readonly ListSet<int> Set = [2, 1];
    private static readonly PartialFunction<string, int> Map = PartialFunction.Point("SomeKey", 3);

    private static readonly Dictionary<string, Action<JsonSerializerOptions>> Settings = new()
    {
        ["none"] = _ => { },
        ["read-only"] = options => options.IgnoreReadOnlyProperties = true,
        ["preserve"] = options => options.ReferenceHandler = ReferenceHandler.Preserve,
        ["cycles"] = options => options.ReferenceHandler = ReferenceHandler.IgnoreCycles,
        ["numbers"] = options => options.NumberHandling = JsonNumberHandling.WriteAsString,
        ["keys"] = options => options.DictionaryKeyPolicy = JsonNamingPolicy.SnakeCaseLower,
    };

    public static TheoryData<string> SettingNames => [.. Settings.Keys];

    [Theory]
    [MemberData(nameof(SettingNames))]
    public void WritingAndTheSchemaAreAsForDotNets(string setting)
    {
        JsonSerializerOptions options = Options(setting);
        AssertAlike(ReadOnly(Set, Map), ReadOnly(Set.ToImmutableSortedSet(), Map.ToImmutableDictionary()));
        AssertAlike(Quoted(Set, Map), Quoted(Set.ToImmutableSortedSet(), Map.ToImmutableDictionary()));
        AssertAlike(AllQuoted(Set, Map), AllQuoted(Set.ToImmutableSortedSet(), Map.ToImmutableDictionary()));

        void AssertAlike(object ours, object theirs)
        {
            Assert.Equal(JsonSerializer.Serialize(theirs, options), JsonSerializer.Serialize(ours, options));
            Assert.Equal(Schema(theirs), Schema(ours));
        }

        string Schema(object value) => options.ReferenceHandler == ReferenceHandler.Preserve
            ? ""
            : options.GetJsonSchemaAsNode(value.GetType()).ToJsonString();
    }

    [Theory]
    [InlineData("preserve")]
    [InlineData("cycles")]
    public void ReferencesAreTrackedInsideThem(string setting)
    {
        OurNode ours = new();
        TheirNode theirs = new();
        (ours.Set, ours.Map) = ([ours], PartialFunction.Point("k", ours));
        (theirs.Set, theirs.Map) = ([theirs], ImmutableDictionary<string, TheirNode>.Empty.Add("k", theirs));

        string json = JsonSerializer.Serialize(ours, Options(setting));
        Assert.Equal(JsonSerializer.Serialize(theirs, Options(setting)), json);
        OurNode read = JsonSerializer.Deserialize<OurNode>(json, Options(setting));
        Assert.All([read.Set.Min, read.Map["k"]], node => Assert.Same(setting == "preserve" ? read : null, node));
    }

    [Fact]
    public void ReadingFollowsNumberHandlingAndNamesTheWholePath()
    {
        const string Json = """{"Set": ["2", 1, 2], "Map": {"SomeKey": 0, "SomeKey": "3"}}""";
        Assert.Equal(Quoted(Set, Map), Read<QuotedPair<ListSet<int>, PartialFunction<string, int>>>(Json));
        Assert.Equal(AllQuoted(Set, Map), Read<AllQuotedPair<ListSet<int>, PartialFunction<string, int>>>(Json));

        var ours = Assert.Throws<JsonException>(() => Read<Dictionary<string, ListSet<int>>>(Json));
        var theirs = Assert.Throws<JsonException>(() => Read<Dictionary<string, ImmutableSortedSet<int>>>(Json));
        Assert.Equal(theirs.Message, ours.Message);

        static T Read<T>(string json) => JsonSerializer.Deserialize<T>(json, Options("none"));
    }

    [Fact]
    public async Task WithoutTheCallEachOfThoseDiffersAsTheManualSays()
    {
        OurNode node = new();
        node.Set = [node];
        var pair = new[] { ListSet.Create(new OurNode()), ListSet.Create(new OurNode()) };
        Assert.Equal("{}", Write(ReadOnly(Set, Map), "read-only"));
        Assert.Equal(2, Write(pair, "preserve").AsSpan().Count("\"$id\":\"1\""));
        Assert.Throws<JsonException>(() => Write(node, "cycles"));
        Assert.Throws<InvalidOperationException>(() => Write(Quoted(Set, Map), "none"));
        Assert.Equal("""{"Set":[1,2],"Map":{"SomeKey":3}}""", Write(AllQuoted(Set, Map), "none"));
        Assert.Equal("true", JsonSerializerOptions.Default.GetJsonSchemaAsNode(Set.GetType()).ToJsonString());

        using var stream = new WriteRecorder();
        await JsonSerializer.SerializeAsync(stream, Probe.Range(50_000));
        Assert.Equal(stream.Length, stream.LongestWrite);

        static string Write(object value, string setting) => JsonSerializer.Serialize(value, PlainOptions(setting));
    }

    [Fact]
    public async Task ALargeSetOrMapIsStreamed()
    {
        ListSet<int> set = Probe.Range(50_000);
        PartialFunction<int, int> map = set.ToPartialFunction(key => key);
        object[] values = [set, set.ToImmutableSortedSet(), map, map.ToImmutableDictionary()];
        foreach (object value in values)
        {
            using var stream = new WriteRecorder();
            await JsonSerializer.SerializeAsync(stream, value, value.GetType(), Options("none"));
            Assert.InRange(stream.LongestWrite, 1, 20_000);
            Assert.Equal(JsonSerializer.SerializeToUtf8Bytes(value), stream.ToArray());
        }
    }

    [Fact]
    public void KeysAreWrittenInOrderWithOrWithoutTheCall()
    {
        var inner = new[] { "b", "a", "C", "d", "e" }.ToPartialFunction(key => key, _ => 0);
        var outer = new[] { 33, 2, -1 }.ToPartialFunction(key => key, key => key == 2 ? inner : []);
        int[] enumerated = [.. outer.Select(pair => pair.Key)];
        Assert.All([JsonSerializerOptions.Default, Options("none")], options => Assert.Equal(
            """{"-1":{},"2":{"C":0,"a":0,"b":0,"d":0,"e":0},"33":{}}""", JsonSerializer.Serialize(outer, options)));
        Assert.Equal(enumerated, outer.Select(pair => pair.Key));
    }

    [Fact]
    public void FormatOneIsStillReadAndWrittenWithReflectionOrAContext()
    {
        string stored = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Json", "format-1.json"));
        JsonTests.Catalog expected = JsonSerializer.Deserialize<JsonTests.Catalog>(stored);
        Assert.All([Options("none"), WithContext()], options =>
        {
            Assert.Equal(expected, JsonSerializer.Deserialize<JsonTests.Catalog>(stored, options));
            Assert.Equal(JsonSerializer.Serialize(expected), JsonSerializer.Serialize(expected, options));
            Assert.Equal(JsonTypeInfoKind.Enumerable, options.GetTypeInfo(typeof(ListSet<int>)).Kind);
        });
    }

    [Fact]
    public void AContextNeedListNoNumberTypeUnlessItIsNullable()
    {
        var numbers = new Numbers([(Half)1], [2], PartialFunction.Point((UInt128)3, 4m));
        Assert.All([Listed.Default.Options, WithContext()], options =>
        {
            Assert.Equal("""{"Halves":[1],"Wide":[2],"Map":{"3":4}}""", JsonSerializer.Serialize(numbers, options));
            Assert.Throws<NotSupportedException>(() => JsonSerializer.Serialize(ListSet.Create<long?>(1), options));
        });
    }

    [Fact]
    public void AModifierOfTheElementsMetadataStillApplies()
    {
        var resolver = new DefaultJsonTypeInfoResolver { Modifiers = { Quote } };
        JsonSerializerOptions options = new JsonSerializerOptions { TypeInfoResolver = resolver }.AddListSets();
        Assert.Equal(
            JsonSerializer.Serialize(Set.ToImmutableSortedSet(), options), JsonSerializer.Serialize(Set, options));
        Assert.Null(PartMetadata.IfMissing<int>(options));

        static void Quote(JsonTypeInfo metadata)
        {
            if (metadata.Type == typeof(int))
                metadata.NumberHandling = AsStrings;
        }
    }

    [Fact]
    public void ARegisteredConverterWinsAndASecondCallAddsNothing()
    {
        JsonSerializerOptions options = Options("none");
        options.Converters.Add(new ListSetJsonConverter<string>(StringComparer.OrdinalIgnoreCase));
        Assert.Same(options, options.AddListSets());
        Assert.Equal(2, options.TypeInfoResolverChain.Count);
        Assert.Single(JsonSerializer.Deserialize<ListSet<string>>("""["a", "A"]""", options));
        Assert.Throws<InvalidOperationException>(options.AddListSets);
        Assert.Throws<ArgumentNullException>("options", () => ListSetsJsonExtensions.AddListSets(null));
    }

    private static JsonSerializerOptions Options(string setting) => PlainOptions(setting).AddListSets();

    private static JsonSerializerOptions PlainOptions(string setting)
    {
        var options = new JsonSerializerOptions();
        Settings[setting](options);
        return options;
    }

    private static JsonSerializerOptions WithContext() =>
        new JsonSerializerOptions { TypeInfoResolver = Listed.Default }.AddListSets();

    private static ReadOnlyPair<TSet, TMap> ReadOnly<TSet, TMap>(TSet set, TMap map) => new(set, map);

    private static QuotedPair<TSet, TMap> Quoted<TSet, TMap>(TSet set, TMap map) => new(set, map);

    private static AllQuotedPair<TSet, TMap> AllQuoted<TSet, TMap>(TSet set, TMap map) => new(set, map);

    internal sealed record Numbers(ListSet<Half> Halves, ListSet<Int128> Wide, PartialFunction<UInt128, decimal> Map);

    private sealed class ReadOnlyPair<TSet, TMap>(TSet set, TMap map)
    {
        public TSet Set => set;

        public TMap Map => map;
    }

    private sealed record QuotedPair<TSet, TMap>(
        [property: JsonNumberHandling(AsStrings)] TSet Set, [property: JsonNumberHandling(AsStrings)] TMap Map);

    [JsonNumberHandling(AsStrings)]
    private sealed record AllQuotedPair<TSet, TMap>(TSet Set, TMap Map);

    private abstract class Node : IComparable
    {
        public int CompareTo(object obj) => 0;
    }

    private sealed class OurNode : Node
    {
        public ListSet<OurNode> Set { get; set; }

        public PartialFunction<string, OurNode> Map { get; set; }
    }

    private sealed class TheirNode : Node
    {
        public ImmutableSortedSet<TheirNode> Set { get; set; }

        public ImmutableDictionary<string, TheirNode> Map { get; set; }
    }

    private sealed class WriteRecorder : MemoryStream
    {
        public int LongestWrite { get; private set; }

        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
        {
            LongestWrite = Math.Max(LongestWrite, buffer.Length);
            return base.WriteAsync(buffer, cancellationToken);
        }
    }

    [JsonSerializable(typeof(JsonTests.Catalog))]
    [JsonSerializable(typeof(Numbers))]
    [JsonSerializable(typeof(ListSet<long?>))]
    private sealed partial class Listed : JsonSerializerContext;
}
