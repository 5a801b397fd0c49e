using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace ListSets.Analyzers;

[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class WeakHashWarning() : Warning(
    "LSET003",
    "These sets are slow keys",
    "{0} has a CompareTo of its own, so it adds nothing to a set's hash, and all sets of one size collide. "
        + "Mark it [OrderMatchesEquals], or pass ListSet<{1}>.CreateSetComparer().")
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
            _ => IsCollectionExpression(operation),
        };
        if (!hasNoComparer || KeyOf(operation.Type) is not INamedTypeSymbol key || !key.IsSet())
            return null;

        return Orders.WhyUnhashed(key.TypeArguments[0]) is ITypeSymbol cause
            ? [Orders.NameOf(cause), Orders.NameOf(key.TypeArguments[0])]
            : null;
    }

    private static ITypeSymbol? KeyOf(ITypeSymbol? type) =>
        type.OrOwnerOfBuilder() is INamedTypeSymbol { TypeArguments: [var key, ..] } collection
        && HashCollections.Contains(collection.Name)
        && (collection.IsDotNets() || collection.IsMap())
            ? key
            : null;

    // A builder's ToImmutable has the builder's comparer, and a user's own method may supply one.
    private static bool IsFactory(IMethodSymbol method) => method.IsStatic
        && (method.ContainingType.IsDotNets() || method.IsInListSets())
        && method.OriginalDefinition.ReturnType is INamedTypeSymbol
        && method.Parameters.FirstOrDefault()?.Type.Name != "Builder"
        && FactoryPrefixes.Any(prefix => method.Name.StartsWith(prefix, StringComparison.Ordinal));

    private static bool HasNoComparer(ImmutableArray<IArgumentOperation> arguments) =>
        arguments.All(argument => argument.Parameter?.Type.Name != "IEqualityComparer" || IsNull(argument));
}
