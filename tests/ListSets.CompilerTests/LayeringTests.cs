using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ListSets.CompilerTests;

/// <summary>The library's folders share one namespace, so only this keeps them in layers.</summary>
public class LayeringTests
{
    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Collections.Immutable;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using static System.FormattableString;
        """;

    private static readonly Dictionary<string, string[]> Uses = new()
    {
        ["Common"] = [],
        ["Ordering"] = ["Common"],
        ["Kernels"] = ["Ordering"],
        ["Sets"] = ["Kernels"],
        ["Combinatorics"] = ["Sets"],
        ["Functions"] = ["Sets"],
        ["Lists"] = ["Sets"],
        ["Json"] = ["Functions", "Lists"],
    };

    [Fact]
    public void NoFolderUsesOneBelowIt()
    {
        string root = Path.Combine(AppContext.BaseDirectory, "Source");
        string[] paths = Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories);
        SyntaxTree[] files = [.. paths.Select(path => Parse(Path.GetRelativePath(root, path), File.ReadAllText(path)))];
        Assert.Equal(Uses.Keys.Order(), files.Select(FolderOf).Distinct().Order());
        Assert.Empty(Breaches(files));
    }

    [Fact]
    public void AMemberOfAPartialTypeBelongsToTheFolderThatDeclaresIt()
    {
        SyntaxTree upper = Parse("Sets/A.cs", "partial class A { A Self => this; int Use => Lower; }");
        SyntaxTree lower = Parse("Json/A.cs", "partial class A { int Lower => Self.Use; }");
        Assert.Equal(["Sets/A.cs uses A.Lower"], Breaches([upper, lower]));
    }

    private static SyntaxTree Parse(string path, string text) =>
        CSharpSyntaxTree.ParseText(text, new CSharpParseOptions(preprocessorSymbols: ["NET"]), path.Replace('\\', '/'));

    private static string FolderOf(SyntaxTree file) => file.FilePath.Split('/')[0];

    private static bool MayUse(string user, string used) => user == used || Uses[user].Any(next => MayUse(next, used));

    private static string[] Breaches(SyntaxTree[] files)
    {
        var compilation = CSharpCompilation.Create(
            "Library",
            [.. files, Parse("Usings.cs", Usings)],
            UserCode.DotNet,
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));
        Assert.DoesNotContain(compilation.GetDiagnostics(), found => found.Severity == DiagnosticSeverity.Error);

        IEnumerable<string> breaches =
            from file in files
            let model = compilation.GetSemanticModel(file)
            from name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is { Kind: not SymbolKind.Namespace, Locations: [{ IsInSource: true }, ..] }
            where !symbol.Locations.Any(place => MayUse(FolderOf(file), FolderOf(place.SourceTree)))
            select $"{file.FilePath} uses {symbol}";
        return [.. breaches.Distinct()];
    }
}
