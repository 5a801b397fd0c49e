using ListSets.Analyzers;

namespace ListSets.CompilerTests;

/// <summary>Compiles source as a user's project would, with every warning on.</summary>
internal static class UserCode
{
    private const string Usings = """
        using System;
        using System.Collections.Generic;
        using System.Collections.Immutable;
        using System.Linq;
        using ListSets;

        """;

    public static MetadataReference[] DotNet { get; } =
    [
        .. Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "System*.dll")
            .Where(path => !path.Contains("Native", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static CSharpCompilation Compile(
        string source, LanguageVersion language = LanguageVersion.Latest, string name = "App") =>
        CSharpCompilation.Create(
            name,
            [CSharpSyntaxTree.ParseText(Usings + source, new CSharpParseOptions(language), $"{name}.cs")],
            [.. DotNet, MetadataReference.CreateFromFile(typeof(ListSet).Assembly.Location)],
            new(OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999, allowUnsafe: true));

    /// <summary>The compilation as another project sees it.</summary>
    public static PortableExecutableReference AsReference(this Compilation compilation)
    {
        using var image = new MemoryStream();
        Assert.Empty(compilation.Emit(image, options: new(metadataOnly: true, includePrivateMembers: false))
            .Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));
        return MetadataReference.CreateFromImage(image.ToArray());
    }

    public static string[] Complaints(this Compilation compilation) =>
    [
        .. compilation.GetDiagnostics()
            .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
            .Select(diagnostic => diagnostic.ToString()),
    ];

    public static GeneratorDriver Driver(CSharpCompilation compilation) => CSharpGeneratorDriver.Create(
        [new ListSetsGenerator().AsSourceGenerator()],
        parseOptions: (CSharpParseOptions)compilation.SyntaxTrees[0].Options,
        driverOptions: new(default, trackIncrementalGeneratorSteps: true));

    /// <summary>The compilation with the generator's output, which must add no warning or error.</summary>
    public static Compilation WithGenerated(this CSharpCompilation compilation)
    {
        Driver(compilation).RunGeneratorsAndUpdateCompilation(compilation, out Compilation whole, out var failures);
        Assert.Empty(failures);
        Assert.Equal(compilation.Complaints(), whole.Complaints());
        return whole;
    }
}
