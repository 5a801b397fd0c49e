using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using ListSets;

// Serves a set of records on loopback, asks itself for it, and exits with the number of wrong answers.
WebApplicationBuilder builder = WebApplication.CreateSlimBuilder(args);
builder.Logging.SetMinimumLevel(LogLevel.Warning);
builder.WebHost.UseUrls("http://127.0.0.1:0");
builder.Services.AddOpenApi();

// begin-snippet: app-web-aot
builder.Services.ConfigureHttpJsonOptions(json =>
{
    json.SerializerOptions.TypeInfoResolverChain.Insert(0, TodoContext.Default);
    json.SerializerOptions.AddListSets();
});
// end-snippet

await using WebApplication app = builder.Build();
app.MapOpenApi();
app.MapPost("/todos", (ListSet<Todo> todos) => todos.Add(new(0, ["new"])));
await app.StartAsync();

using var client = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = new(app.Urls.Single()) };
const string Twice = """[{"id":2,"tags":["b","a"]},{"id":2,"tags":["a","b"]}]""";
using var body = new StringContent(Twice, null, "application/json");
using HttpResponseMessage reply = await client.PostAsync("/todos", body);
JsonNode document = JsonNode.Parse(await client.GetStringAsync("/openapi/v1.json"))!;
JsonNode request = document["paths"]!["/todos"]!["post"]!["requestBody"]!;
JsonNode schema = Resolve(request["content"]!["application/json"]!["schema"]!);
JsonNode tags = Resolve(Resolve(schema["items"]!)["properties"]!["tags"]!);

(string Expected, string Actual)[] answers =
[
    ("""[{"id":0,"tags":["new"]},{"id":2,"tags":["a","b"]}]""", await reply.Content.ReadAsStringAsync()),
    ("array of array of string", $"{schema["type"]} of {tags["type"]} of {tags["items"]!["type"]}"),
];
foreach ((string expected, string actual) in answers)
    Console.WriteLine(expected == actual ? $"Served {actual}" : $"Expected {expected}, but got {actual}");
return answers.Count(answer => answer.Expected != answer.Actual);

JsonNode Resolve(JsonNode node) =>
    node["$ref"] is JsonNode path ? document["components"]!["schemas"]![$"{path}".Split('/')[^1]]! : node;

// begin-snippet: app-web-context
internal record Todo(int Id, ListSet<string> Tags);

[JsonSerializable(typeof(ListSet<Todo>))]
[JsonSerializable(typeof(Todo))]
internal partial class TodoContext : JsonSerializerContext;
// end-snippet
