using System.Globalization;
using ListSets.Analyzers;
using Microsoft.AspNetCore.Mvc;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ListSets.CompilerTests;

public class BinderWarningTests
{
    private const string Types = """
        using Microsoft.AspNetCore.Mvc;
        using Microsoft.AspNetCore.Mvc.ModelBinding;
        using Microsoft.Extensions.Configuration;
        using Microsoft.Extensions.DependencyInjection;

        public class Firewall { public ListSet<string> Hosts { get; set; } = []; }
        public class Heir : Firewall;
        public class Site { public List<Firewall> Walls { get; } = []; public Site Next { get; set; } }
        public record Limits(PartialFunction<string, int> ByHost);
        public class Cured { public string[] Hosts { get; set; } public ListSet<string> HostSet { get; private set; } }
        public class Unbound { [BindNever] public ListSet<string> Hosts { get; set; } }
        public class Split { [FromQuery] public ListSet<int> Ids { get; set; } }

        """;

    private const string Provider = """
        class Provider : IModelBinderProvider { public IModelBinder GetBinder(ModelBinderProviderContext c) => null; }
        """;

    private static readonly MetadataReference[] AspNetCore =
    [
        .. Directory.GetFiles(Path.GetDirectoryName(typeof(ControllerBase).Assembly.Location), "Microsoft.*.dll")
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    [Theory]
    [InlineData("settings.Get<Firewall>();", "Firewall.Hosts")]
    [InlineData("settings.Get(typeof(Heir));", "Firewall.Hosts")]
    [InlineData("settings.Get<Dictionary<string, Site>>();", "Firewall.Hosts")]
    [InlineData("settings.Get<ListSet<int>>();", "a ListSet<int>")]
    [InlineData("settings.Bind(new Site());", "Firewall.Hosts")]
    [InlineData("settings.Bind(\"key\", new Firewall());", "Firewall.Hosts")]
    [InlineData("services.AddOptions<Limits>().Bind(settings);", "Limits.ByHost")]
    [InlineData("services.AddOptions<Limits>().BindConfiguration(\"key\");", "Limits.ByHost")]
    [InlineData("services.Configure<Firewall>(settings.GetSection(\"key\"));", "Firewall.Hosts")]
    public Task ASetThatIsBoundFromConfigurationIsReported(string code, string name) =>
        AssertWarns(StartUp(code) + Provider, $"The configuration binder cannot fill {name},");

    [Theory]
    [InlineData("settings.Get<Cured>();")]
    [InlineData("services.Configure<Firewall>(wall => wall.Hosts = [\"a\"]);")]
    [InlineData("services.AddOptions<Firewall>().Configure(wall => { });")]
    public async Task OtherOptionsAreLeftAlone(string code) => Assert.Empty(await WarningsOn(StartUp(code)));

    [Theory]
    [InlineData("[ApiController]", "public void Find([FromQuery] Firewall model) { }", "Firewall.Hosts")]
    [InlineData("[ApiController]", "public void Save([FromForm] Limits model) { }", "Limits.ByHost")]
    [InlineData("[ApiController]", "public void Find(Split model) { }", "Split.Ids")]
    [InlineData("[ApiController]", "public void Find([FromQuery] ListSet<int> ids) { }", "ids")]
    [InlineData("", "public void Save(Site model) { }", "Firewall.Hosts")]
    [InlineData("", "[BindProperty] public Firewall Model { get; set; }", "Firewall.Hosts")]
    public async Task AModelFromAQueryOrAFormIsReportedUnlessThereIsAProvider(string mark, string member, string name)
    {
        await AssertWarns(Controller(mark, member), $"MVC cannot fill {name},");
        Assert.Empty(await WarningsOn(Controller(mark, member) + Provider));
    }

    [Theory]
    [InlineData("[ApiController]", "public void Save(Firewall model) { }")]
    [InlineData("", "public void Save([FromBody] Firewall model, [FromServices] Site site) { }")]
    [InlineData("", "public void Save(Cured model, Unbound other) { }")]
    [InlineData("", "[NonAction] public void Help(Firewall model) { } private void Hide(Firewall model) { }")]
    [InlineData("[NonController]", "public void Save(Firewall model) { }")]
    public async Task OtherModelsAreLeftAlone(string mark, string member) =>
        Assert.Empty(await WarningsOn(Controller(mark, member)));

    private static string StartUp(string code) =>
        $"class Program {{ void Run(IConfiguration settings, IServiceCollection services) {{ {code} }} }}";

    private static string Controller(string mark, string member) =>
        $"{mark} public class WallsController : ControllerBase {{ {member} }}";

    private static async Task AssertWarns(string source, string words)
    {
        Diagnostic warning = Assert.Single(await WarningsOn(source));
        Assert.Equal("LSET005", warning.Id);
        Assert.Contains(words, warning.GetMessage(CultureInfo.InvariantCulture));
    }

    private static async Task<IEnumerable<Diagnostic>> WarningsOn(string source)
    {
        CSharpCompilation compilation = UserCode.Compile(Types + source).AddReferences(AspNetCore);
        Assert.DoesNotContain(compilation.GetDiagnostics(), found => found.Severity == DiagnosticSeverity.Error);
        return await compilation.WithAnalyzers([new UnboundPropertyWarning()]).GetAnalyzerDiagnosticsAsync();
    }
}
