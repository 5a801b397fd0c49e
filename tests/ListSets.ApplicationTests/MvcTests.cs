using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace ListSets.ApplicationTests;

public class MvcTests
{
    [Theory]
    [InlineData("/model?ids=2&ids=1", "200 {}")]
    [InlineData("/parameter?ids=2&ids=1", "500 ")]
    public async Task WithNoBinderAPropertyStaysEmptyAndAParameterFails(string url, string reply) =>
        Assert.StartsWith(reply, await Send(withBinder: false, client => client.GetAsync(url)));

    [Theory]
    [InlineData("/model?ids=2&ids=1&ids=2", "200 {1, 2}")]
    [InlineData("/parameter?ids=2&ids=1", "200 {1, 2}")]
    [InlineData("/parameter", "200 {}")]
    [InlineData("/parameter?ids=x", "400 ")]
    public async Task TheBinderReadsASetAsAnArray(string url, string reply) =>
        Assert.StartsWith(reply, await Send(withBinder: true, client => client.GetAsync(url)));

    [Theory]
    [InlineData(false, "200 {} {}")]
    [InlineData(true, "200 {1, 2} {}")]
    public async Task AFormIsBoundAsAQueryIsAndAMapStaysEmpty(bool withBinder, string reply)
    {
        using var form = new FormUrlEncodedContent([new("ids", "2"), new("ids", "1"), new("limits[a]", "3")]);
        Assert.Equal(reply, await Send(withBinder, client => client.PostAsync("/form", form)));
    }

    [Fact]
    public async Task TheBinderLeavesABodyToJson()
    {
        using var body = new StringContent("[2, 1]", null, "application/json");
        Assert.Equal("200 {1, 2}", await Send(withBinder: true, client => client.PostAsync("/body", body)));
    }

    private static async Task<string> Send(bool withBinder, Func<HttpClient, Task<HttpResponseMessage>> request)
    {
        WebApplicationBuilder builder = WebApplication.CreateBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseTestServer();
        builder.Services.AddControllers().AddApplicationPart(typeof(IdsController).Assembly);
        if (withBinder)
        {
            // begin-snippet: app-mvc-register
            builder.Services.AddControllers(mvc => mvc.ModelBinderProviders.Insert(0, new SetBinderProvider()));
            // end-snippet
        }

        await using WebApplication app = builder.Build();
        app.UseDeveloperExceptionPage();
        app.MapControllers();
        await app.StartAsync();
        using HttpResponseMessage response = await request(app.GetTestClient());
        return $"{(int)response.StatusCode} {await response.Content.ReadAsStringAsync()}";
    }
}

[ApiController]
public sealed class IdsController : ControllerBase
{
    [HttpGet("/model")]
    public IActionResult FromModel([FromQuery] IdFilter filter) => Content($"{filter.Ids}");

    [HttpGet("/parameter")]
    public IActionResult FromParameter([FromQuery] ListSet<int> ids) => Content($"{ids}");

    [HttpPost("/form")]
    public IActionResult FromForm([FromForm] IdFilter filter) => Content($"{filter.Ids} {filter.Limits}");

    [HttpPost("/body")]
    public IActionResult FromBody(ListSet<int> ids) => Content($"{ids}");
}

public sealed class IdFilter
{
    public ListSet<int> Ids { get; set; } = [];

    public PartialFunction<string, int> Limits { get; set; } = [];
}
