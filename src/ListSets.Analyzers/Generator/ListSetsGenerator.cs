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
        IncrementalValueProvider<string> source = context.SyntaxProvider
            .CreateSyntaxProvider(static (node, _) => MayMatter(node), OffersFor)
            .SelectMany(static (offers, _) => offers)
            .Collect()
            .Select(static (offers, _) => Registration.Write(offers));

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

    private static ImmutableArray<Offer> OffersFor(GeneratorSyntaxContext context, CancellationToken token)
    {
        SemanticModel model = context.SemanticModel;
        if (!CanEmit((CSharpCompilation)model.Compilation))
            return ImmutableArray<Offer>.Empty;

        var names = new TypeNames(model.Compilation);
        if (context.Node is AttributeSyntax attribute)
        {
            var root = attribute.ArgumentList?.Arguments.FirstOrDefault()?.Expression as TypeOfExpressionSyntax;
            return new JsonOffers(names).For(root is null ? null : model.GetTypeInfo(root.Type, token).Type);
        }

        ISymbol? symbol =
            model.GetDeclaredSymbol(context.Node, token) ?? model.GetSymbolInfo(context.Node, token).Symbol;
        return new OrderOffers(names).For(symbol switch
        {
            INamedTypeSymbol type => [type],
            IMethodSymbol method when method.IsInListSets() => [method.ReturnType, .. method.TypeArguments],
            _ => [],
        });
    }

    // A module initialiser needs C# 9, and only the library's net10.0 build takes generated code.
    private static bool CanEmit(CSharpCompilation compilation) => compilation.LanguageVersion >= LanguageVersion.CSharp9
        && compilation.GetTypeByMetadataName("ListSets.ListSetsGeneratedCode") is INamedTypeSymbol hooks
        && new TypeNames(compilation).Of(hooks) is not null;
}
