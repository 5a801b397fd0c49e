using System.Text.Json;
using System.Text.Json.Serialization;

namespace ListSets.Tests;

#nullable enable
public sealed record Remark(string Text);
#nullable restore

public class JsonFailureTests
{
    private static readonly JsonSerializerOptions RespectingNulls = new() { RespectNullableAnnotations = true };
    private static readonly JsonSerializerOptions Unlimited = new() { MaxDepth = int.MaxValue };
    private static readonly JsonSerializerOptions Refusing = new() { Converters = { new RefusingConverter() } };

    [Theory]
    [InlineData("""{"Sets":[""", "]}")]
    [InlineData("""{"Maps":{"k":""", "}}")]
    public void AnErrorDeepInsideLeavesTheProcessAlive(string open, string close)
    {
        string json = Repeat(open, 31) + """{"Name":1}""" + Repeat(close, 31);
        var thrown = Assert.IsType<JsonException>(Probe.OnSmallStack(() => JsonSerializer.Deserialize<Tree>(json)));
        Assert.Contains("System.String", thrown.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void SoDoesAnExceptionOfAnotherType()
    {
        string json = Repeat("""{"Sets":[""", 31) + """{"Name":"timeout"}""" + Repeat("]}", 31);
        Assert.IsType<TimeoutException>(Probe.OnSmallStack(() => JsonSerializer.Deserialize<Tree>(json)));
    }

    [Fact]
    public void NestingPastTheLimitOrTheStackIsAnError()
    {
        var tree = new Tree();
        for (int depth = 0; depth < 5000; depth++)
            tree = depth % 2 == 0 ? new() { Sets = [tree] } : new() { Maps = PartialFunction.Point("k", tree) };
        string json = Repeat("""{"Sets":[""", 1500) + Repeat("]}", 1500);

        Assert.IsType<JsonException>(Probe.OnSmallStack(() => JsonSerializer.Serialize(tree)));
        Assert.IsType<InsufficientExecutionStackException>(
            Probe.OnSmallStack(() => JsonSerializer.Serialize(tree, Unlimited)));
        Assert.IsType<InsufficientExecutionStackException>(
            Probe.OnSmallStack(() => JsonSerializer.Deserialize<Tree>(json, Unlimited)));
    }

    [Theory]
    [InlineData("""{"Ids": ["3"]}""", "$.Ids", 9, "[0] in a ListSet<Int32>")]
    [InlineData("""{"Groups": [[], [1, true]]}""", "$.Groups", 12, "[1][1] in a ListSet<ListSet<Int32>>")]
    [InlineData("""{"Ages": {"a": "3"}}""", "$.Ages", 10, ".a in a PartialFunction<String, Int32>")]
    public void TheMessageNamesTheElementAndItsCollection(string json, string path, int position, string place)
    {
        var thrown = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Positional>("\n" + json));
        Assert.Equal($"The JSON value could not be converted to System.Int32. It is at {place}.", thrown.Message);
        Assert.Equal((path, 1, position), (thrown.Path, thrown.LineNumber, thrown.BytePositionInLine));
        Assert.IsType<JsonException>(thrown.InnerException);
    }

    [Fact]
    public void WhereThereIsNoCollectionTheMessageHasThePathAndPosition()
    {
        var thrown = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<JsonTests.Catalog>("{\"Ids\": 3}"));
        Assert.EndsWith("Path: $.Ids | LineNumber: 0 | BytePositionInLine: 9.", thrown.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void MalformedTextHasThePathAndPositionToo()
    {
        var thrown = Assert.Throws<JsonException>(
            () => JsonSerializer.Deserialize<JsonTests.Catalog>("{\"Ids\": [1,\n?]}"));
        Assert.Equal(
            "'?' is an invalid start of a value. Path: $.Ids | LineNumber: 1 | BytePositionInLine: 0.", thrown.Message);
    }

    [Fact]
    public void AnErrorInWritingKeepsNoPathThatStartsAtTheCollection()
    {
        var outer = new { Outer = ListSet.Create(new Remark(null)) };
        var thrown = Assert.Throws<JsonException>(() => JsonSerializer.Serialize(outer, RespectingNulls));
        Assert.Equal("$.Outer", thrown.Path);
        Assert.EndsWith("annotation. It is at .Text in a ListSet<Remark>.", thrown.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void AConvertersOwnMessageIsKept()
    {
        var thrown = Assert.Throws<JsonException>(
            () => JsonSerializer.Deserialize<JsonTests.Catalog>("""{"Groups": [[], [0]]}""", Refusing));
        Assert.Equal("No zeros. It is at [1][0] in a ListSet<ListSet<Int32>>.", thrown.Message);
        Assert.Equal("$.Groups", thrown.Path);
    }

    [Fact]
    public void AConvertersOwnExceptionIsNotWrapped()
    {
        Assert.Throws<OwnException>(() => JsonSerializer.Serialize(ListSet.Create(ListSet.Create(1)), Refusing));
        Assert.Throws<OwnException>(() => JsonSerializer.Serialize(PartialFunction.Point("k", 1), Refusing));
        Assert.Throws<OwnException>(() => JsonSerializer.Deserialize<ListSet<ListSet<int>>>("[[1]]", Refusing));
        Assert.Throws<OwnException>(
            () => JsonSerializer.Deserialize<PartialFunction<string, int>>("""{"k":1}""", Refusing));
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private sealed class Tree : IComparable<Tree>
    {
        public string Name { get; set => field = value == "timeout" ? throw new TimeoutException() : value; }

        public ListSet<Tree> Sets { get; set; }

        public PartialFunction<string, Tree> Maps { get; set; }

        public int CompareTo(Tree other) => string.CompareOrdinal(Name, other.Name);
    }

    private sealed record Positional(ListSet<int> Ids, ListSet<ListSet<int>> Groups, PartialFunction<string, int> Ages);

    private sealed class OwnException : JsonException;

    private sealed class RefusingConverter : JsonConverter<int>
    {
        public override int Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            throw (reader.GetInt32() == 0 ? new JsonException("No zeros.") : new OwnException());

        public override void Write(Utf8JsonWriter writer, int value, JsonSerializerOptions options) =>
            throw new OwnException();
    }
}
