using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using ListSets.Analyzers;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ListSets.CompilerTests;

/// <summary>The analyzer has its own copy of "has an order". One table tests it and the library.</summary>
public class HasAnOrderTests
{
    private const string Types = """
        public class Job { }
        public struct Pixel { }
        public class Ranked : IComparable<Ranked> { public int CompareTo(Ranked other) => 0; }
        public record Plain(int X, string Name) { public Job Computed => null; }
        public record struct Cell(int X);
        public record Holder(Job Job);
        public record Heir() : Holder(new Job());
        public record struct Slot(Job[] Jobs);
        public record Fielded { public Job Job; }
        [OrderByHash] public class Marked { }
        public sealed class MarkedHeir : Marked { }
        public record HoldsMarked(Marked Part);
        public record Box<T>(T Value);
        public sealed record Loose { public bool Equals(Loose o) => true; public override int GetHashCode() => 0; }
        public union Named(int, string) { public bool NameEquals(string name) => Equals(Value, name); }
        public union Link(Uri, string);
        public union Lax(int, string) { public override bool Equals(object o) => true; }
        public union Tree(int, Tree[]);
        [OrderByHash] public interface INode { }
        public sealed class Node : INode { }
        public union Step(Node, int);
        namespace System.Runtime.CompilerServices
        {
            public interface IUnion { object Value { get; } }
            public sealed class UnionAttribute : Attribute { }
        }
        """;

    private static readonly string[] Ordered =
    [
        "1", "\"a\"", "(int?)1", "DayOfWeek.Monday", "new Ranked()", "new Plain(1, null)", "new Cell(1)", "(1, \"a\")",
        "new[] { 1 }", "new List<Cell>()", "ImmutableList.Create(1)", "Array.AsReadOnly(new[] { 1 })", "typeof(int)",
        "System.Numerics.Complex.One", "System.Numerics.Vector4.One", "new System.Drawing.SizeF()", "new { X = 1 }",
        "KeyValuePair.Create(1, 1)", "new Box<List<int>>(null)", "new Marked()", "new MarkedHeir()",
        "new HoldsMarked(new())", "new Named(1)", "new Tree(1)", "new Step(new Node())",
    ];

    private static readonly string[] Unordered =
    [
        "new Job()", "new Pixel()", "new Holder(new Job())", "new Heir()", "new Slot([new()])",
        "new Fielded { Job = new() }", "new Loose()", "new Box<Pixel>(default(Pixel))", "(1, new Pixel())",
        "new List<Pixel>()", "new HashSet<int>()", "new int[1, 1]", "new Action(() => { })",
        "new System.Drawing.Rectangle()", "new Uri(\"urn:a\")", "new Link(new Uri(\"urn:a\"))", "new Lax(1)",
    ];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task TheWarningComesExactlyWhereTheSetThrows(bool inAnotherProject)
    {
        string[] values = [.. Ordered, .. Unordered];
        string calls = string.Join(",\n", values.Select(value => $"() => ListSet.Create(new[] {{ {value} }})"));
        string program = $"public static class Program {{ public static Func<object>[] Calls = [\n{calls}]; }}\n";
        CSharpCompilation models = UserCode.Compile(Types, name: "Models");
        CSharpCompilation app = inAnotherProject
            ? UserCode.Compile(program).AddReferences(models.AsReference())
            : UserCode.Compile(program + Types);

        ImmutableArray<DiagnosticAnalyzer> analyzers = [new NoOrderWarning()];
        ImmutableArray<Diagnostic> warnings = await app.WithAnalyzers(analyzers).GetAnalyzerDiagnosticsAsync();
        string text = app.SyntaxTrees[0].ToString();
        string[] warned = [.. warnings.Select(one => text[one.Location.SourceSpan.Start..one.Location.SourceSpan.End])];
        Assert.Equal(Unordered, values.Where(value => warned.Contains($"ListSet.Create(new[] {{ {value} }})")));

        var context = new AssemblyLoadContext(name: null);
        Load(context, models);
        var run = (Func<object>[])Load(context, app).GetType("Program").GetField("Calls").GetValue(null);
        Assert.Equal(Unordered, values.Where((_, i) => Record.Exception(run[i]) is InvalidOperationException));
    }

    private static Assembly Load(AssemblyLoadContext context, Compilation compilation)
    {
        using var image = new MemoryStream();
        Assert.True(compilation.Emit(image).Success);
        image.Position = 0;
        return context.LoadFromStream(image);
    }
}
