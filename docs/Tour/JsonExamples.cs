using System.Text.Json;
using System.Text.Json.Serialization;
using ListSets;

namespace Tour;

// begin-snippet: json-context
[JsonSerializable(typeof(ListSet<string>))]
[JsonSerializable(typeof(PartialFunction<string, ListSet<string>>))]
internal sealed partial class AppJsonContext : JsonSerializerContext;
// end-snippet

internal static class JsonExamples
{
    public static void Run()
    {
        // begin-snippet: json-plain
        var roles = PartialFunction.Point("admin", ListSet.Create("write", "read"));
        Console.WriteLine(JsonSerializer.Serialize(roles)); // {"admin":["read","write"]}
        Console.WriteLine(JsonSerializer.Deserialize<ListSet<int>>("[30, 10, 30]")); // {10, 30}
        // end-snippet

        // begin-snippet: json-converters
        var context = new AppJsonContext(new JsonSerializerOptions
        {
            Converters =
            {
                new ListSetJsonConverter<string>(StringComparer.OrdinalIgnoreCase),
                new PartialFunctionJsonConverter<string, ListSet<string>>(),
            },
        });
        Console.WriteLine(JsonSerializer.Deserialize("""["read", "READ"]""", context.ListSetString)); // {read}
        // end-snippet
    }
}
