using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace ListSets.Analyzers;

[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class WeakHashWarning() : Warning(
    "LSET003",
    "These sets are slow keys",
    "{0} has a CompareTo of its own, so it adds nothing to a set's hash, and all sets of one size collide. "
        + "{2} ListSet<{1}>.CreateSetComparer().")
{
    private static readonly HashSet<string> HashCollections =
    [
        "HashSet", "Dictionary", "ConcurrentDictionary", "OrderedDictionary", "ImmutableHashSet", "ImmutableDictionary",
        "FrozenSet", "FrozenDictionary", "ILookup", "PartialFunction",
    ];

    private static readonly string[] FactoryPrefixes = ["To", "Create", "Point"];

    protected override string[]? Inspect(IOperation operation, Compilation compilation)
    {
        bool hasNoComparer = operation switch
        {
            IObjectCreationOperation creation => HasNoComparer(creation.Arguments),
            IInvocationOperation call => IsFactory(call.TargetMethod) && HasNoComparer(call.Arguments),
            _ => IsCollectionExpression(operation) && !PassesArguments(operation),
        };
        if (!hasNoComparer || KeyOf(operation.Type) is not INamedTypeSymbol key || !key.IsSet())
            return null;

        ITypeSymbol element = key.TypeArguments[0];
        ITypeSymbol? cause = Orders.WhyUnhashed(element);
        if (cause is null || FileGivesAComparer(operation.SemanticModel!, element))
            return null;

        bool canMark = cause.TypeKind != TypeKind.Interface && !cause.DeclaringSyntaxReferences.IsEmpty;
        string advice = canMark ? "Mark it [OrderMatchesEquals], or pass" : "Pass";
        return [Orders.NameOf(cause), Orders.NameOf(element), advice];
    }

    // The type's own CompareTo does not matter to sets that have a comparer.
    private static bool FileGivesAComparer(SemanticModel model, ITypeSymbol element) => model.SyntaxTree.GetRoot()
        .DescendantNodes().OfType<ArgumentSyntax>()
        .Any(argument => model.GetOperation(argument) is IArgumentOperation { Parameter: { } parameter } given
            && parameter.IsInListSets()
            && parameter.Type is INamedTypeSymbol { Name: "IComparer", TypeArguments: [var compared] }
            && compared.IsSame(element)
            && !IsNull(given));

    private static ITypeSymbol? KeyOf(ITypeSymbol? type) =>
        type.OrOwnerOfBuilder() is INamedTypeSymbol { TypeArguments: [var key, ..] } collection
        && HashCollections.Contains(collection.Name)
        && (collection.IsFrameworkType() || collection.IsMap())
            ? key
            : null;

    // A builder's ToImmutable has the builder's comparer, and a user's own method may supply one.
    private static bool IsFactory(IMethodSymbol method) => method.IsStatic
        && (method.ContainingType.IsFrameworkType() || method.IsInListSets())
        && method.OriginalDefinition.ReturnType is INamedTypeSymbol
        && method.Parameters.FirstOrDefault()?.Type.Name != "Builder"
        && FactoryPrefixes.Any(prefix => method.Name.StartsWith(prefix, StringComparison.Ordinal));

    private static bool HasNoComparer(ImmutableArray<IArgumentOperation> arguments) =>
        arguments.All(argument => argument.Parameter?.Type.Name != "IEqualityComparer" || IsNull(argument));
}
