using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace ListSets.Tests;

public partial class JsonTests
{
    private static readonly Catalog Sample = new(
        [2, 1, -3], ["a", "B", "café", null], [[1, 2], [], [1]],
        PartialFunction.Create<int, ListSet<string>>([7, 12], [["bob", "ann"], []]));

    private static readonly JsonSerializerOptions Strict = new() { AllowDuplicateProperties = false };

    private static readonly JsonSerializerOptions IgnoringCase = new(Strict)
    {
        Converters =
        {
            new ListSetJsonConverter<string>(StringComparer.OrdinalIgnoreCase),
            new PartialFunctionJsonConverter<string, int>(StringComparer.OrdinalIgnoreCase),
        },
    };

    private static readonly JsonSerializerOptions Unusual = new()
    {
        DictionaryKeyPolicy = JsonNamingPolicy.SnakeCaseLower,
        NumberHandling = JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString,
        ReadCommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        WriteIndented = true,
    };

    [Fact]
    public void FormatOneIsReadAndWritten()
    {
        string stored = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Json", "format-1.json"));
        Assert.Equal(Sample, JsonSerializer.Deserialize<Catalog>(stored));
        Assert.Equal(Sample, JsonSerializer.Deserialize(stored, Generated.Default.Catalog));
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(stored), JsonSerializer.SerializeToNode(Sample)));
        Assert.Equal(JsonSerializer.Serialize(Sample), JsonSerializer.Serialize(Sample, Generated.Default.Catalog));
    }

    [Fact]
    public void ReadingSetifies()
    {
        Assert.Equal("{1, 2}", JsonSerializer.Deserialize<ListSet<int>>("[2, 1, 2]").ToString());
        Assert.Equal(
            "{a, B}", JsonSerializer.Deserialize<ListSet<string>>("""["B", "a", "b"]""", IgnoringCase).ToString());
        Assert.Equal(
            new Catalog(null, null, null, null),
            JsonSerializer.Deserialize<Catalog>(JsonSerializer.Serialize(new Catalog(null, null, null, null))));
    }

    [Theory]
    [InlineData("""{"Ids": {}}""", "$.Ids", "$")]
    [InlineData("""{"Ids": [1, "x"]}""", "$.Ids", "$[1]")]
    [InlineData("""{"Ids": [null]}""", "$.Ids", "$[0]")]
    [InlineData("""{"Ids": [99999999999]}""", "$.Ids", "$[0]")]
    [InlineData("""{"Groups": [[], 1]}""", "$.Groups", "$[1]")]
    [InlineData("""{"Owners": []}""", "$.Owners", "$")]
    [InlineData("""{"Owners": {"x": []}}""", "$.Owners", "$.x")]
    [InlineData("""{"Ids": [1, """, "$.Ids", null)]
    public void MalformedInputNamesItsPath(string json, string path, string pathInside)
    {
        JsonException thrown = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Catalog>(json));
        Assert.Equal(path, thrown.Path);
        Assert.True(pathInside is null || pathInside == ((JsonException)thrown.InnerException).Path);
    }

    [Fact]
    public void ARepeatedKeyFollowsTheSerializersOption()
    {
        const string Repeated = """{"a": 1, "a": 2}""";
        Assert.Equal(
            JsonSerializer.Deserialize<Dictionary<string, int>>(Repeated)["a"],
            JsonSerializer.Deserialize<PartialFunction<string, int>>(Repeated)["a"]);
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<PartialFunction<string, int>>(Repeated, Strict));
        Assert.Throws<JsonException>(
            () => JsonSerializer.Deserialize<PartialFunction<string, int>>("""{"a": 1, "A": 2}""", IgnoringCase));
        Assert.Equal(1, JsonSerializer.Deserialize<PartialFunction<string, int>>("""{"a": 1}""", IgnoringCase)["A"]);
    }

    [Fact]
    public void OptionsApplyAsToTheBuiltInCollections()
    {
        PartialFunction<string, ListSet<double>> map =
            PartialFunction.Point("SomeKey", ListSet.Create(double.NaN, 1.5));
        string json = JsonSerializer.Serialize(map, Unusual);
        Assert.Equal(
            JsonSerializer.Serialize(map.ToDictionary(pair => pair.Key, pair => pair.Value.ToArray()), Unusual), json);
        Assert.Equal(
            map["SomeKey"],
            JsonSerializer.Deserialize<PartialFunction<string, ListSet<double>>>(json, Unusual)["some_key"]);
        Assert.Equal([1], JsonSerializer.Deserialize<ListSet<int>>("[1, /* note */]", Unusual));
        Assert.Equal("""{"Monday":1}""", JsonSerializer.Serialize(PartialFunction.Point(DayOfWeek.Monday, 1)));
    }

    [Fact]
    public async Task AStreamOfManyBuffersRoundTrips()
    {
        Catalog large = Sample with { Ids = Probe.Range(20_000) };
        using var stream = new MemoryStream();
        await JsonSerializer.SerializeAsync(stream, large);
        stream.Position = 0;
        Assert.Equal(large, await JsonSerializer.DeserializeAsync<Catalog>(stream));
    }

    [Fact]
    public void MissingMetadataSaysWhatToAdd() =>
        Probe.Refuses<NotSupportedException>(
            null,
            "Version. Add a JsonSerializable",
            () => JsonSerializer.Serialize(ListSet.Create(new Version()), Generated.Default.ListSetVersion));

    [Fact]
    public void ConvertersCheckTheirArguments()
    {
        var factory = new ListSetsJsonConverterFactory();
        using var writer = new Utf8JsonWriter(Stream.Null);
        Probe.Refuses<ArgumentException>(
            "typeToConvert", "ListSet or a PartialFunction", () => factory.CreateConverter(typeof(List<int>), Strict));
        Assert.Throws<ArgumentNullException>("typeToConvert", () => factory.CanConvert(null));
        Assert.Throws<ArgumentNullException>("writer", () => new ListSetJsonConverter<int>().Write(null, [], Strict));
        Assert.Throws<ArgumentNullException>(
            "value", () => new ListSetJsonConverter<int>().Write(writer, null, Strict));
        Assert.Throws<ArgumentNullException>("options", () => new ListSetJsonConverter<int>().Write(writer, [], null));
        Assert.Throws<ArgumentNullException>(
            "value", () => new PartialFunctionJsonConverter<int, int>().Write(writer, null, Strict));
    }

    internal sealed record Catalog(
        ListSet<int> Ids,
        ListSet<string> Tags,
        ListSet<ListSet<int>> Groups,
        PartialFunction<int, ListSet<string>> Owners);

    [JsonSerializable(typeof(Catalog))]
    [JsonSerializable(typeof(ListSet<Version>))]
    private sealed partial class Generated : JsonSerializerContext;
}
