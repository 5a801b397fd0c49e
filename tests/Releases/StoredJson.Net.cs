using System.Text.Json;
using System.Text.Json.Serialization;

namespace Releases;

public sealed record Team(ListSet<ListSet<int>> Shifts, ListSet<string> Tags, PartialFunction<int, string> Roles);

[JsonSourceGenerationOptions(Converters =
    [
        typeof(ListSetJsonConverter<int>), typeof(ListSetJsonConverter<ListSet<int>>),
        typeof(ListSetJsonConverter<string>), typeof(PartialFunctionJsonConverter<int, string>),
    ])]
[JsonSerializable(typeof(Team))]
#if NET8_0
[JsonSerializable(typeof(int[]))]
[JsonSerializable(typeof(string[]))]
[JsonSerializable(typeof(ListSet<int>[]))]
[JsonSerializable(typeof(Dictionary<int, string>))]
#endif
public sealed partial class TeamContext : JsonSerializerContext;

public static class StoredJson
{
    public static void Print()
    {
        const string Stored = """{"Shifts":[[2,1,2],[]],"Tags":["b","B",null,"é"],"Roles":{"2":"x","1":"y"}}""";
        Answers.Print("JSON read", () => Read(Stored));
        Answers.Print("JSON written", () => JsonSerializer.Serialize(Read(Stored), TeamContext.Default.Team));
#if !NATIVE
        var reflecting = new JsonSerializerOptions { Converters = { new ListSetJsonConverter<int>() } };
        Answers.Print(
            "JSON by reflection",
            () => JsonSerializer.Serialize(JsonSerializer.Deserialize<ListSet<int>>("[2,1,2]", reflecting), reflecting));
#endif

        JsonException failure = FailureOf("{\n\"Shifts\":[[],\n[1,true]]}");
        Answers.Print("JSON error path", () => $"{failure.Path} on line {failure.LineNumber}");
        Answers.Print("JSON error message has the type", () => failure.Message.Contains("to System.Int32."));
        Answers.Print("JSON error message has the element", () => failure.Message.Contains("[1][1] in a ListSet<"));
        Answers.Print("JSON error message has the path", () => failure.Message.Contains($"Path: {failure.Path}"));
        Answers.Print("JSON error message has the position", () => failure.Message.Contains("LineNumber: 1"));
    }

    private static Team Read(string json) => JsonSerializer.Deserialize(json, TeamContext.Default.Team);

    private static JsonException FailureOf(string json)
    {
        try
        {
            throw new InvalidOperationException($"{json} was read as {Read(json)}.");
        }
        catch (JsonException failure)
        {
            return failure;
        }
    }
}
