using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ListSets.Analyzers;

/// <summary>Supplies what Native AOT takes away: records' fields, typed orders, and JSON converters.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ListSetsGenerator : IIncrementalGenerator
{
    // The calls whose element type may be inferred, and so is written nowhere. Binding one is slow, and the static ones
    // have everyday names, so those are bound only in a project that names the library's namespace.
    private static readonly HashSet<string> InstanceFactories = ["Image", "Domain", "Range", "Graph"];

    private static readonly HashSet<string> StaticFactories =
    [
        "Create", "CreateRange", "CreateBuilder", "Setify", "ToListSet", "UnionAll", "IntersectAll", "OrderBy",
        "ShortLex", "Point", "ToPartialFunction", "ContentEquality",
    ];

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<bool> isOff = context.AnalyzerConfigOptionsProvider.Select(static (options, _) =>
            options.GlobalOptions.TryGetValue("build_property.ListSetsGenerator", out string? value)
            && value.Equals("false", StringComparison.OrdinalIgnoreCase));

        // All the types are walked together, since records lead to each other. The result is text, so an edit that does
        // not change it does not rerun the output step.
        IncrementalValueProvider<string> source = context.SyntaxProvider
            .CreateSyntaxProvider(static (node, _) => MayMatter(node), static (found, _) => found.Node)
            .Collect()
            .Combine(context.CompilationProvider)
            .Combine(isOff)
            .Select(static (input, token) => input.Right ? "" : Write(input.Left.Left, input.Left.Right, token));

        context.RegisterImplementationSourceOutput(source, static (output, text) =>
        {
            if (text.Length > 0)
                output.AddSource("ListSets.g.cs", text);
        });
    }

    private static bool MayMatter(SyntaxNode node) => node switch
    {
        IdentifierNameSyntax { Identifier.ValueText: "ListSets" } => true,
        GenericNameSyntax { Identifier.ValueText: "ListSet" or "PartialFunction" } => true,
        InvocationExpressionSyntax call => InstanceFactories.Contains(LastName(call.Expression)) || IsStatic(call),
        AttributeSyntax attribute => LastName(attribute.Name) is "JsonSerializable" or "JsonSerializableAttribute",
        _ => false,
    };

    private static bool IsStatic(SyntaxNode node) =>
        node is InvocationExpressionSyntax call && StaticFactories.Contains(LastName(call.Expression));

    private static string LastName(ExpressionSyntax expression) => expression switch
    {
        SimpleNameSyntax simple => simple.Identifier.ValueText,
        QualifiedNameSyntax qualified => LastName(qualified.Right),
        MemberAccessExpressionSyntax access => LastName(access.Name),
        MemberBindingExpressionSyntax binding => LastName(binding.Name),
        _ => "",
    };

    private static string Write(ImmutableArray<SyntaxNode> nodes, Compilation compilation, CancellationToken token)
    {
        // Only the library's net10.0 build takes generated code.
        var names = new TypeNames(compilation);
        INamedTypeSymbol? hooks = compilation.GetTypeByMetadataName("ListSets.ListSetsGeneratedCode");
        if (hooks is null || names.Of(hooks) is null)
            return "";

        bool namesLibrary = nodes.Any(node => node is IdentifierNameSyntax);
        List<ITypeSymbol> ordered = [], serialized = [];
        foreach (var file in nodes.Where(node => namesLibrary || !IsStatic(node)).GroupBy(node => node.SyntaxTree))
        {
            SemanticModel model = compilation.GetSemanticModel(file.Key);
            foreach (SyntaxNode node in file)
            {
                if (node is AttributeSyntax attribute)
                    serialized.AddRange(TypesListedBy(attribute, model, token));
                else if (node is not IdentifierNameSyntax)
                    ordered.AddRange(TypesNamedBy(node, model, token));
            }
        }

        var walk = new RecordWalk(compilation.Assembly);
        ITypeSymbol[] elements = [.. walk.FromElements(ordered)];
        return GeneratedFile.Write(
            Sorted(elements.Concat(walk.FromOwnRecords()).Select(new KeptRecords(names).For)),
            Sorted(elements.Select(new OrderCode(names).For).Concat(new JsonOffers(names).For(serialized))),
            names);
    }

    private static Offer[] Sorted(IEnumerable<Offer?> offers) =>
        [.. offers.OfType<Offer>().Distinct().OrderBy(offer => offer.Statement, StringComparer.Ordinal)];

    private static ITypeSymbol[] TypesListedBy(AttributeSyntax node, SemanticModel model, CancellationToken token) =>
        node.ArgumentList?.Arguments.FirstOrDefault()?.Expression is TypeOfExpressionSyntax listed
        && model.GetTypeInfo(listed.Type, token).Type is ITypeSymbol type
            ? [type]
            : [];

    private static ITypeSymbol[] TypesNamedBy(SyntaxNode node, SemanticModel model, CancellationToken token) =>
        model.GetSymbolInfo(node, token).Symbol switch
        {
            INamedTypeSymbol type when type.IsInListSets() => [type],
            IMethodSymbol method when method.IsInListSets() => [method.ReturnType, .. method.TypeArguments],
            _ => [],
        };
}
