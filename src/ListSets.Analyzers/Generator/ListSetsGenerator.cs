using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ListSets.Analyzers;

/// <summary>Supplies what Native AOT takes away: records' fields, typed orders, and JSON converters.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ListSetsGenerator : IIncrementalGenerator
{
    // The calls whose element type may be inferred, and so is written nowhere.
    private static readonly HashSet<string> Factories =
    [
        "Create", "CreateBuilder", "Setify", "ToListSet", "Image", "UnionAll", "IntersectAll", "OrderBy", "ShortLex",
        "Point", "ToPartialFunction", "Domain", "Range", "Graph",
    ];

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // All the types are walked together, since records lead to each other. The result is text, so an edit that does
        // not change it does not rerun the output step.
        IncrementalValueProvider<string> source = context.SyntaxProvider
            .CreateSyntaxProvider(static (node, _) => MayMatter(node), static (found, _) => found.Node)
            .Collect()
            .Combine(context.CompilationProvider)
            .Select(static (input, token) => Write(input.Left, (CSharpCompilation)input.Right, token));

        context.RegisterImplementationSourceOutput(source, static (output, text) =>
        {
            if (text.Length > 0)
                output.AddSource("ListSets.g.cs", text);
        });
    }

    private static bool MayMatter(SyntaxNode node) => node switch
    {
        RecordDeclarationSyntax => true,
        GenericNameSyntax { Identifier.ValueText: "ListSet" or "PartialFunction" } => true,
        InvocationExpressionSyntax call => Factories.Contains(LastName(call.Expression)),
        AttributeSyntax attribute => LastName(attribute.Name) is "JsonSerializable" or "JsonSerializableAttribute",
        _ => false,
    };

    private static string LastName(ExpressionSyntax expression) => expression switch
    {
        SimpleNameSyntax simple => simple.Identifier.ValueText,
        QualifiedNameSyntax qualified => LastName(qualified.Right),
        MemberAccessExpressionSyntax access => LastName(access.Name),
        MemberBindingExpressionSyntax binding => LastName(binding.Name),
        _ => "",
    };

    private static string Write(IEnumerable<SyntaxNode> nodes, CSharpCompilation compilation, CancellationToken token)
    {
        if (!CanEmit(compilation))
            return "";

        List<ITypeSymbol> ordered = [], serialized = [];
        foreach (IGrouping<SyntaxTree, SyntaxNode> file in nodes.GroupBy(node => node.SyntaxTree))
        {
            SemanticModel model = compilation.GetSemanticModel(file.Key);
            foreach (SyntaxNode node in file)
            {
                if (node is AttributeSyntax attribute)
                    serialized.AddRange(TypesListedBy(attribute, model, token));
                else
                    ordered.AddRange(TypesNamedBy(node, model, token));
            }
        }

        var names = new TypeNames(compilation);
        return Registration.Write([.. new OrderOffers(names).For(ordered), .. new JsonOffers(names).For(serialized)]);
    }

    private static ITypeSymbol[] TypesListedBy(AttributeSyntax node, SemanticModel model, CancellationToken token) =>
        node.ArgumentList?.Arguments.FirstOrDefault()?.Expression is TypeOfExpressionSyntax listed
        && model.GetTypeInfo(listed.Type, token).Type is ITypeSymbol type
            ? [type]
            : [];

    private static ITypeSymbol[] TypesNamedBy(SyntaxNode node, SemanticModel model, CancellationToken token) =>
        (model.GetDeclaredSymbol(node, token) ?? model.GetSymbolInfo(node, token).Symbol) switch
        {
            INamedTypeSymbol type => [type],
            IMethodSymbol method when method.IsInListSets() => [method.ReturnType, .. method.TypeArguments],
            _ => [],
        };

    // A module initialiser needs C# 9, and only the library's net10.0 build takes generated code.
    private static bool CanEmit(CSharpCompilation compilation) => compilation.LanguageVersion >= LanguageVersion.CSharp9
        && compilation.GetTypeByMetadataName("ListSets.ListSetsGeneratedCode") is INamedTypeSymbol hooks
        && new TypeNames(compilation).Of(hooks) is not null;
}
