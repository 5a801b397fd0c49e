using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ListSets.CompilerTests;

// That generated code gives the right answers is shown by RecordTable, in the unit tests and under Native AOT.
public class GeneratorTests
{
    [Theory]
    [InlineData("record R(int X);", "R")]
    [InlineData("record struct R(string X);", "R")]
    [InlineData("record R;", "R")]
    [InlineData("namespace @class { record @int(int @event, nint @base); }", "class.@int")]
    [InlineData("record R<T>(T X); class C { public ListSet<R<string>> Set => []; }", "R<global::@System.@String>")]
    [InlineData("class C { public object Set => ListSet.Create(new[] { 1 }, new[] { 2 }); }", "System.@Int32[]")]
    [InlineData("class C { public ListSet<(int, int, int, int, int, int, int, string)> S => []; }", "System.@Value")]
    public void WritesTypedCodeForWhatItSeesWhole(string source, string type) =>
        Assert.Contains($"Order<global::@{type}", Generated(UserCode.Compile(source)));

    [Theory]
    [InlineData("record R(int X, string Name, DayOfWeek Day, double Weight);", true)]
    [InlineData("record R(int X) : IComparable { public int CompareTo(object other) => 0; }", false)]
    [InlineData("sealed record R { public bool Equals(R r) => true; public override int GetHashCode() => 0; }", false)]
    [InlineData("record R(int X) { protected virtual Type EqualityContract => typeof(object); }", false)]
    [InlineData("record R(int X, object Tag);", false)]
    [InlineData("record R(int X, List<int> Items);", false)]
    [InlineData("record Base(object Tag); record R(int X) : Base(X);", false)]
    public void VouchesOnlyForARecordThatCannotBeRefusedOrOrderedOtherwise(string source, bool vouches) =>
        Assert.Contains($"Order<global::@R>({(vouches ? "true" : "false")},", Generated(UserCode.Compile(source)));

    [Theory]
    [InlineData("partial record R(int X);", "R")]
    [InlineData("record R(int X) { private readonly int _y = X; public int Y => _y; }", "R")]
    [InlineData("record R(int X) { public event Action E { add { } remove { } } }", "R")]
    [InlineData("record R { public virtual int X { get; init; } }", "R")]
    [InlineData("class Outer { private record Hidden(int X); }", "Outer.Hidden")]
    [InlineData("record R<T>(T X);", "R`1")]
    [InlineData("[Obsolete(\"\", true)] record R(int X);", "R")]
    [InlineData("record R([property: Obsolete(\"\", true)] int X);", "R")]
    [InlineData("[System.Diagnostics.CodeAnalysis.Experimental(\"X1\")] record R(int X);", "R")]
    [InlineData("record R(dynamic X);", "R")]
    [InlineData("interface I { static abstract void M(); } record R(I X);", "R")]
    [InlineData("record R(int[,] X);", "R")]
    public void KeepsOnlyTheFieldsOfWhatItCannotSeeOrName(string source, string type)
    {
        string code = Generated(UserCode.Compile(source));
        Assert.Contains($"AllFields, \"{type}\", \"App\"", code);
        Assert.DoesNotContain("return Order<global::@R", code);
    }

    [Theory]
    [InlineData("file record R(int X);")]
    [InlineData("class C { public ListSet<int> Set => []; }")]
    [InlineData("class C { public object Set => ListSet.Create(new { X = 1 }); }")]
    [InlineData("class C { public ListSet<Missing[]> Set => []; }")]
    [InlineData("class C<T> { public ListSet<(T, T)> Set => []; }")]
    public void WritesNothingWhereItHasNothingToOffer(string source) =>
        Assert.Empty(Generated(UserCode.Compile(source)));

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3, false)]
    [InlineData(LanguageVersion.CSharp8, false)]
    [InlineData(LanguageVersion.CSharp9, true)]
    public void WritesOnlyWhatTheLanguageVersionAllows(LanguageVersion language, bool writes)
    {
        const string Source = "class C { public ListSet<(int[], ImmutableArray<string>)> Set => null; }";
        Assert.Equal(writes, Generated(UserCode.Compile(Source, language)).Length > 0);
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
        Assert.Equal(400, code.ToString().Split("return Order<global::@R").Length - 1);
        Assert.InRange(code.DescendantNodes().OfType<SwitchStatementSyntax>().Max(one => one.Sections.Count), 2, 60);
    }

    [Fact]
    public void ARecordFromAnotherAssemblyIsReadFromItsMetadata()
    {
        var models = UserCode.Compile("public record R(int X); public record Sub(int Y) : R(0);", name: "Models");
        var app = UserCode.Compile("class C { public ListSet<R> Set => []; }").AddReferences(models.AsReference());
        string code = Generated(app);
        Assert.Contains("AllFields, \"R\", \"Models\"", code);
        Assert.Contains("AllFields, \"Sub\", \"Models\"", code);
        Assert.DoesNotContain("return Order<", code);
    }

    [Fact]
    public void TwoAssembliesThatShareTheirInternalsDoNotClash()
    {
        const string Friend =
            "[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"App\")] record R(int X);";
        MetadataReference friend = UserCode.Compile(Friend, name: "Friend").WithGenerated().AsReference();
        Assert.Contains("Order<global::@S>", Generated(UserCode.Compile("record S(R Inner);").AddReferences(friend)));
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

    [Theory]
    [InlineData("class Other { public int Count(ListSet<R> set) => set.Count; }", IncrementalStepRunReason.Cached)]
    [InlineData("record Other(int X);", IncrementalStepRunReason.Modified)]
    public void OnlyAnEditThatChangesTheOutputRerunsItsStep(string added, IncrementalStepRunReason expected)
    {
        CSharpCompilation before = UserCode.Compile("record R(int X);");
        CSharpCompilation after = before.AddSyntaxTrees(UserCode.Compile(added, name: "Other").SyntaxTrees);
        GeneratorDriver driver = UserCode.Driver(before).RunGenerators(before).RunGenerators(after);
        var steps = driver.GetRunResult().Results.Single().TrackedOutputSteps.Single().Value;
        Assert.Equal(expected, steps.Single().Outputs.Single().Reason);
    }

    private static string Generated(CSharpCompilation compilation) =>
        string.Concat(compilation.WithGenerated().SyntaxTrees.Skip(1));
}
