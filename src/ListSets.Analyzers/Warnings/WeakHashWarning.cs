using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace ListSets.Analyzers;

[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class WeakHashWarning() : Warning(
    "LSET003",
    "These sets are slow keys",
    "{0} has a CompareTo of its own, so it adds nothing to a set's hash, and all sets of one size collide. {1}.")
{
    private const int MaxDepth = 4;

    private static readonly HashSet<string> HashCollections =
    [
        "HashSet", "Dictionary", "ConcurrentDictionary", "OrderedDictionary", "ImmutableHashSet", "ImmutableDictionary",
        "FrozenSet", "FrozenDictionary", "ILookup", "PartialFunction",
    ];

    private static readonly string[] FactoryPrefixes = ["To", "Create", "Point"];

    // The methods that keep a hash table while they run.
    private static readonly HashSet<string> HashingMethods =
    [
        "Distinct", "DistinctBy", "GroupBy", "CountBy", "AggregateBy", "Union", "UnionBy", "Intersect", "IntersectBy",
        "Except", "ExceptBy", "Join", "GroupJoin", "LeftJoin", "RightJoin",
        "DepthFirst", "TryFind", "FindAll", "SymmetricCore", "AllDistinct", "Merge",
    ];

    protected override string[]? Inspect(IOperation operation, Compilation compilation)
    {
        ITypeSymbol? state = StateOfRule(operation);
        if ((state ?? HashedBy(operation)) is not ITypeSymbol key)
            return null;

        foreach (ITypeSymbol set in SetsIn(key, depth: 0))
        {
            ITypeSymbol element = TypeWalk.ArgumentsOf(set).Single();
            ITypeSymbol? cause = Orders.WhyUnhashed(element);
            if (cause is not null && !FileGivesAComparer(operation.SemanticModel!, element))
                return [Orders.NameOf(cause), Advice(cause, element, takesComparer: state is null && key.IsSet())];
        }
        return null;
    }

    private static string Advice(ITypeSymbol cause, ITypeSymbol element, bool takesComparer)
    {
        bool canMark = cause.TypeKind != TypeKind.Interface && !cause.DeclaringSyntaxReferences.IsEmpty;
        string cure = takesComparer
            ? $"ListSet<{Orders.NameOf(element)}>.CreateSetComparer()"
            : "the sets a comparer from ListSet.OrderBy";
        return canMark ? $"Mark it [OrderMatchesEquals], or pass {cure}" : $"Pass {cure}";
    }

    private static ITypeSymbol? StateOfRule(IOperation operation) =>
        operation is IInvocationOperation { TargetMethod: { Name: "Constrain", TypeArguments: [var state] } method }
        && method.IsInListSets()
            ? state
            : null;

    /// <summary>The type that the operation hashes with no comparer, if any.</summary>
    private static ITypeSymbol? HashedBy(IOperation operation) => operation switch
    {
        IObjectCreationOperation creation => HasNoComparer(creation.Arguments) ? KeyOf(creation.Type) : null,
        IInvocationOperation call when KeepsAHashTable(call.TargetMethod) => ComparedByDefault(call),
        IInvocationOperation call =>
            IsFactory(call.TargetMethod) && HasNoComparer(call.Arguments) ? KeyOf(call.Type) : null,
        _ => IsCollectionExpression(operation) && !PassesArguments(operation) ? KeyOf(operation.Type) : null,
    };

    private static bool KeepsAHashTable(IMethodSymbol method) => HashingMethods.Contains(method.Name)
        && (method.ContainingType.Is("System.Linq.Enumerable") || (method.IsStatic && method.IsInListSets()));

    /// <summary>
    /// The key if it is a set, or else the sets whose hashes the compiler or .NET combines into the key's.
    /// </summary>
    private static IEnumerable<ITypeSymbol> SetsIn(ITypeSymbol key, int depth)
    {
        if (key.IsSet())
            return [key];

        // A list is hashed by reference, whatever it holds.
        bool isOpened = depth < MaxDepth && key.ItemOfSequence() is null;
        return isOpened ? HashedPartsOf(key).SelectMany(part => SetsIn(part, depth + 1)) : [];
    }

    private static IEnumerable<ITypeSymbol> HashedPartsOf(ITypeSymbol type)
    {
        if (type is not INamedTypeSymbol named || !named.IsAnyRecord())
            return Orders.ItemsOf(type) ?? [];

        bool hasOwnHash = named.GetMembers(nameof(GetHashCode))
            .Any(hash => !hash.IsImplicitlyDeclared && !hash.IsGenerated());
        return hasOwnHash ? [] : named.Lineage().SelectMany(Orders.StoredIn).Select(stored => stored.Type);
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
}
