using System.Text.Json;
using System.Text.Json.Serialization;

namespace ListSets.Tests;

#pragma warning disable CA1869 // Each test is about its options.

public partial class StoredJsonTests
{
    // As the converters write under ReferenceHandler.Preserve.
    private const string Stored = """{"$id":"1","Name":"n","Map":{"$id":"1","a":1}}""";

    [Fact]
    public void AMapStoredWithAnIdOpensThroughItsConverterAndIsRewrittenWithout()
    {
        JsonSerializerOptions plain = new() { ReferenceHandler = ReferenceHandler.Preserve };
        JsonSerializerOptions usual = new JsonSerializerOptions(plain).AddListSets();
        // begin-snippet: json-migrate
        JsonSerializerOptions migrating = new(usual) { Converters = { new ListSetsJsonConverterFactory() } };
        // end-snippet
        var expected = new Document { Name = "n", Map = PartialFunction.Point("a", 1) };

        Assert.Equal(Stored, JsonSerializer.Serialize(expected, plain));
        Document opened = JsonSerializer.Deserialize<Document>(Stored, migrating);
        Assert.Equal(expected, opened);
        Assert.Equal(expected, JsonSerializer.Deserialize<Document>(JsonSerializer.Serialize(opened, usual), usual));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ATypeThatARegisteredFactoryServesNeedsNoMetadata(bool added)
    {
        JsonSerializerOptions options = new(Days.Default.Options)
        {
            Converters = { new JsonStringEnumConverter<DayOfWeek>() },
        };
        var metadata = (added ? options.AddListSets() : options).GetTypeInfo(typeof(ListSet<DayOfWeek>));
        Assert.Equal("""["Monday"]""", JsonSerializer.Serialize(ListSet.Create(DayOfWeek.Monday), metadata));
        Assert.Equal("{Friday}", JsonSerializer.Deserialize("""["Friday"]""", metadata).ToString());
    }

    private sealed record Document
    {
        public string Name { get; init; }

        public PartialFunction<string, int> Map { get; init; }
    }

    [JsonSerializable(typeof(ListSet<DayOfWeek>))]
    private sealed partial class Days : JsonSerializerContext;
}
