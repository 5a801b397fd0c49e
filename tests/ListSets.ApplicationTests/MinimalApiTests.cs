using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace ListSets.ApplicationTests;

public sealed class MinimalApiTests : IAsyncLifetime
{
    private WebApplication _app;

    public async Task InitializeAsync()
    {
        WebApplicationBuilder builder = WebApplication.CreateBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseTestServer();
        builder.Services.AddOpenApi();

        // begin-snippet: app-web
        builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.AddListSets());
        // end-snippet

        _app = builder.Build();
        _app.MapOpenApi();
        _app.MapPost("/evens", (ListSet<int> ids) => ids.Filter(int.IsEvenInteger));
        _app.MapPost("/teams", (Team team) => team);
        await _app.StartAsync();
    }

    public async Task DisposeAsync() => await _app.DisposeAsync();

    [Theory]
    [InlineData("/evens", "[4, 1, 2, 4]", "[2,4]")]
    [InlineData(
        "/teams",
        """{"tags": ["b", "a"], "leads": {"y": true, "x": false}}""",
        """{"tags":["a","b"],"leads":{"x":false,"y":true}}""")]
    public async Task ASetOrMapIsReadFromTheBodyAndWrittenBack(string path, string body, string reply)
    {
        using HttpResponseMessage response = await Post(path, body);
        Assert.Equal(reply, await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task AMistypedElementIsABadRequest()
    {
        using HttpResponseMessage response = await Post("/evens", "[true]");
        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
    }

    [Fact]
    public async Task TheOpenApiDocumentHasTypedArraysAndObjects()
    {
        JsonNode document = JsonNode.Parse(await _app.GetTestClient().GetStringAsync("/openapi/v1.json"));
        JsonNode body = document["paths"]["/evens"]["post"]["requestBody"]["content"]["application/json"]["schema"];
        JsonNode team = document["components"]["schemas"]["Team"]["properties"];
        JsonNode ids = Resolve(body), tags = Resolve(team["tags"]), leads = Resolve(team["leads"]);

        Assert.Equal(("array", "int32"), ($"{ids["type"]}", $"{ids["items"]["format"]}"));
        Assert.Contains("array", $"{tags["type"]}", StringComparison.Ordinal);
        Assert.Equal(("string", "boolean"), ($"{tags["items"]["type"]}", $"{leads["additionalProperties"]["type"]}"));

        JsonNode Resolve(JsonNode schema) =>
            schema["$ref"] is JsonNode path ? document["components"]["schemas"][$"{path}".Split('/')[^1]] : schema;
    }

    private async Task<HttpResponseMessage> Post(string path, string json)
    {
        using var content = new StringContent(json, Encoding.UTF8, "application/json");
        return await _app.GetTestClient().PostAsync(path, content);
    }

    internal sealed record Team(ListSet<string> Tags, PartialFunction<string, bool> Leads);
}
