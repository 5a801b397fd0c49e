using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ListSets.CompilerTests;

// That generated code gives the right answers is shown by RecordTable, in the unit tests and under Native AOT.
public class GeneratorTests
{
    private const string SetOfR = " class User { internal ListSet<R> Set => null; }";

    [Theory]
    [InlineData("record R(int X);" + SetOfR, "R")]
    [InlineData("record struct R(string X);" + SetOfR, "R")]
    [InlineData("record R;" + SetOfR, "R")]
    [InlineData("record R(Held[] X); record Held(int Y);" + SetOfR, "Held")]
    [InlineData("abstract record R; record Case(int X) : R;" + SetOfR, "Case")]
    [InlineData("interface R { } record struct Case(R X) : R;" + SetOfR, "Case")]
    [InlineData("namespace @class { record @int(int @event, nint @base, ListSet<@int> Set); }", "class.@int")]
    [InlineData("record R<T>(T X); class C { public ListSet<R<string>> Set => []; }", "R<global::@System.@String>")]
    [InlineData("class C { public object Set => ListSet.Create(new[] { 1 }, new[] { 2 }); }", "System.@Int32[]")]
    [InlineData("class C { public ListSet<(int, int, int, int, int, int, int, string)> S => []; }", "System.@Value")]
    public void WritesTypedCodeForWhatGoesIntoASet(string source, string type) =>
        Assert.Contains($"typeof(global::@{type}", TypedCode(Generated(UserCode.Compile(source))));

    [Theory]
    [InlineData("record R(int X);", "typeof(global::@R)")]
    [InlineData("partial record R(int X);" + SetOfR, "typeof(global::@R)")]
    [InlineData("record R(int X) { private readonly int _y = X; public int Y => _y; }" + SetOfR, "typeof(global::@R)")]
    [InlineData("record R(int X) { public event Action E { add { } remove { } } }" + SetOfR, "typeof(global::@R)")]
    [InlineData("record R { public virtual int X { get; init; } }" + SetOfR, "typeof(global::@R)")]
    [InlineData("record R([property: Obsolete(\"\", true)] int X);" + SetOfR, "typeof(global::@R)")]
    [InlineData("record R(dynamic X);" + SetOfR, "typeof(global::@R)")]
    [InlineData("interface I { static abstract void M(); } record R(I X);" + SetOfR, "typeof(global::@R)")]
    [InlineData("record R(int[,] X);" + SetOfR, "typeof(global::@R)")]
    [InlineData("class Outer { private record Hidden(int X); }", "Type.GetType(\"Outer+Hidden, App\")")]
    [InlineData("record R<T>(T X);", "Type.GetType(\"R`1, App\")")]
    [InlineData("[Obsolete(\"\", true)] record R(int X);", "Type.GetType(\"R, App\")")]
    [InlineData("[System.Diagnostics.CodeAnalysis.Experimental(\"X1\")] record R(int X);", "Type.GetType(\"R, App\")")]
    public void OnlyKeepsTheFieldsOfAnyOtherRecord(string source, string type)
    {
        string code = Generated(UserCode.Compile(source));
        Assert.Contains($"Type type = {type};", code);
        Assert.Empty(TypedCode(code));
    }

    [Theory]
    [InlineData("file record R(int X);")]
    [InlineData("class C { public ListSet<int> Set => []; }")]
    [InlineData("class C { public object Set => ListSet.Create(new { X = 1 }); }")]
    [InlineData("class C { public ListSet<Missing[]> Set => []; }")]
    [InlineData("class C<T> { public ListSet<(T, T)> Set => []; }")]
    public void WritesNothingWhereItHasNothingToOffer(string source) =>
        Assert.Empty(Generated(UserCode.Compile(source)));

    [Fact]
    public void WritesWhatCSharp7Compiles()
    {
        const string Source = "class C { public ListSet<(int[], ImmutableArray<string>)> Set => null; }";
        Assert.NotEmpty(Generated(UserCode.Compile(Source, LanguageVersion.CSharp7_3)));
    }

    [Theory]
    [InlineData("sv-SE")]
    [InlineData("fi-FI")]
    [InlineData("he-IL")]
    [InlineData("tr-TR")]
    public void WritesTheSameTextInEveryLocale(string culture)
    {
        CSharpCompilation points = UserCode.Compile("record R(int X, (int, string) Y);" + SetOfR);
        string expected = Generated(points);
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            Assert.Equal(expected, Generated(points));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void ANewRecordOnlyAddsToTheCode()
    {
        const string Source = "abstract record R; record B(int X) : R; record D(int X) : R;" + SetOfR;
        string[] before = Generated(UserCode.Compile(Source)).Split('\n');
        string[] after = Generated(UserCode.Compile(Source + "record A(int X) : R; record C(int X);")).Split('\n');
        Assert.Empty(before.Except(after));
    }

    [Fact]
    public void ARecordThatGrowsAtEachLevelComesToAnEnd()
    {
        const string Source = "record P<X>(X Value, P<(X, X, X, X)> Next); class C { public ListSet<P<int>> S => []; }";
        Assert.InRange(Generated(UserCode.Compile(Source)).Length, 1, 100_000);
    }

    [Fact]
    public void HundredsOfLinkedRecordsAreEachWrittenOnceAndNoMethodListsThemAll()
    {
        string source = string.Concat(
            Enumerable.Range(0, 400).Select(i => $"record R{i}((int, R{(i + 1) % 400}) Next, ListSet<R{i / 2}> Up);"));
        SyntaxNode code = UserCode.Compile(source).WithGenerated().SyntaxTrees.Last().GetRoot();
        Assert.Equal(400, TypedCode(code.ToString()).Split("typeof(global::@R").Length - 1);
        Assert.InRange(code.DescendantNodes().OfType<SwitchStatementSyntax>().Max(one => one.Sections.Count), 2, 60);
    }

    [Fact]
    public void ARecordFromAnotherAssemblyIsReadFromItsMetadata()
    {
        var models = UserCode.Compile("public record R(int X); public record Sub(int Y) : R(0);", name: "Models");
        var app = UserCode.Compile("class C { public ListSet<R> Set => []; }").AddReferences(models.AsReference());
        string code = Generated(app);
        Assert.Contains("Type type = typeof(global::@R);", code);
        Assert.Contains("Type type = typeof(global::@Sub);", code);
        Assert.Empty(TypedCode(code));
    }

    [Fact]
    public void TwoAssembliesThatShareTheirInternalsDoNotClash()
    {
        const string Friend =
            "[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"App\")] record R(int X);";
        MetadataReference friend = UserCode.Compile(Friend, name: "Friend").WithGenerated().AsReference();
        CSharpCompilation app = UserCode.Compile("record S(R Inner, ListSet<S> Set);").AddReferences(friend);
        Assert.Contains("typeof(global::@S)", TypedCode(Generated(app)));
    }

    [Theory]
    [InlineData("System.Runtime.CompilerServices", "ModuleInitializer")]
    [InlineData("System.Diagnostics.CodeAnalysis", "DynamicDependency")]
    [InlineData("System.Diagnostics.CodeAnalysis", "UnconditionalSuppressMessage")]
    [InlineData("System.Diagnostics.CodeAnalysis", "ExcludeFromCodeCoverage")]
    public void AFriendsPolyfillIsNoObstacle(string space, string attribute)
    {
        string source = $$"""
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")]
            namespace {{space}} { class {{attribute}}Attribute : Attribute { } }
            """;
        MetadataReference friend = UserCode.Compile(source, name: "Friend").AsReference();
        Assert.NotEmpty(Generated(UserCode.Compile("record R(int X);" + SetOfR).AddReferences(friend)));
    }

    [Fact]
    public void ABystanderDoesNotComeToDependOnTheLibrary()
    {
        using var image = new MemoryStream();
        Assert.True(UserCode.Compile("public record R(int X);").WithGenerated().Emit(image).Success);
        Assembly bystander = Assembly.Load(image.ToArray());
        Assert.DoesNotContain(bystander.GetReferencedAssemblies(), name => name.Name == "ListSets");
    }

    [Fact]
    public void OffersAConverterForEachCollectionThatAContextReaches()
    {
        string code = Generated(UserCode.Compile("""
            class Team { public List<PartialFunction<string, ListSet<int>>> Rotas { get; set; } }
            [System.Text.Json.Serialization.JsonSerializable(typeof(Team))] class Context { }
            """));
        Assert.Contains("ListSetJsonConverter<global::@System.@Int32>()", code);
        Assert.Contains("PartialFunctionJsonConverter<global::@System.@String, ", code);
    }

    [Fact]
    public void ASetInAUnionOrAClosedHierarchyGetsAJsonConverter()
    {
        string code = Generated(UserCode.Compile("""
            record Many(ListSet<byte> Items);
            union Choice(Many, ListSet<long>);
            closed record Reply<T>;
            record Found<T>(ListSet<T> Items) : Reply<T>;
            record Message(Choice Choice, Reply<Guid> Reply);
            [System.Text.Json.Serialization.JsonSerializable(typeof(Message))] class Context { }
            namespace System.Runtime.CompilerServices
            {
                interface IUnion { object Value { get; } }
                sealed class UnionAttribute : Attribute { }
                sealed class IsClosedTypeAttribute : Attribute { }
            }
            """));
        Assert.All(["Byte", "Int64", "Guid"], type => Assert.Contains($"JsonConverter<global::@System.@{type}>()", code));
    }

    [Theory]
    [InlineData("class Other { public int Count(ListSet<int> set) => set.Count; }", IncrementalStepRunReason.Cached)]
    [InlineData("record Other(int X);", IncrementalStepRunReason.Modified)]
    public void OnlyAnEditThatChangesTheOutputRerunsItsStep(string added, IncrementalStepRunReason expected)
    {
        CSharpCompilation before = UserCode.Compile("record R(int X);");
        CSharpCompilation after = before.AddSyntaxTrees(UserCode.Compile(added, name: "Other").SyntaxTrees);
        GeneratorDriver driver = UserCode.Driver(before).RunGenerators(before).RunGenerators(after);
        var steps = driver.GetRunResult().Results.Single().TrackedOutputSteps.Single().Value;
        Assert.Equal(expected, steps.Single().Outputs.Single().Reason);
    }

    /// <summary>The lines that hand out typed code.</summary>
    private static string TypedCode(string code) =>
        string.Concat(code.Split('\n').Where(line => line.Contains(").Describe();") || line.Contains(".Items<")));

    private static string Generated(CSharpCompilation compilation) =>
        string.Concat(compilation.WithGenerated().SyntaxTrees.Skip(1));
}
