namespace ListSets.Analyzers;

/// <summary>Recognises types by name, which needs no look-up in the compilation.</summary>
internal static class Symbols
{
    private static readonly string[] Sequences =
    [
        "System.Collections.Immutable.ImmutableArray`1", "System.Collections.Immutable.ImmutableList`1",
        "System.Collections.Generic.List`1", "System.Collections.ObjectModel.ReadOnlyCollection`1",
    ];

    public static bool IsSet(this ITypeSymbol? type) => type.Is("ListSets.ListSet`1");

    public static bool IsMap(this ITypeSymbol? type) => type.Is("ListSets.PartialFunction`2");

    /// <summary>The type itself or, for a builder, the collection that it builds.</summary>
    public static ITypeSymbol? OrOwnerOfBuilder(this ITypeSymbol? type) =>
        type?.Name == "Builder" ? type.ContainingType : type;

    /// <summary>The item type of a sequence that is ordered by content, or null.</summary>
    public static ITypeSymbol? ItemOfSequence(this ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol { Rank: 1 } array => array.ElementType,
        INamedTypeSymbol named when Sequences.Any(named.Is) => named.TypeArguments[0],
        _ => null,
    };

    public static bool Is(this ITypeSymbol? type, string fullName) => type is INamedTypeSymbol named
        && fullName.EndsWith(named.MetadataName, StringComparison.Ordinal)
        && named.FullName() == fullName;

    public static bool IsInListSets(this ISymbol symbol) => symbol.ContainingAssembly?.Name == "ListSets";

    public static bool IsFrameworkType(this INamedTypeSymbol type) =>
        type.FullName().StartsWith("System.", StringComparison.Ordinal);

    public static bool IsSame(this ISymbol? symbol, ISymbol? other) =>
        SymbolEqualityComparer.Default.Equals(symbol, other);

    public static bool HasAttribute(this ISymbol symbol, string name) =>
        symbol.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == name);

    public static bool IsGenerated(this ISymbol symbol) => symbol.HasAttribute("CompilerGeneratedAttribute");

    /// <summary>A record struct from another assembly is not flagged as one, and shows by its operator.</summary>
    public static bool IsAnyRecord(this INamedTypeSymbol type) => type.IsRecord || (type.IsValueType
        && type.GetMembers("op_Equality").Any(member => member.IsGenerated()));

    /// <summary>
    /// A union declaration with no equality of its own. A hand-written union has no generated constructor.
    /// </summary>
    public static bool IsUnion(this INamedTypeSymbol type) => type.IsValueType
        && type.Interfaces.Any(contract => contract.Name == "IUnion")
        && type.CasesOfUnion().Any()
        && !type.GetMembers().Any(member => member.Name.Split('.').Last() == "Equals");

    public static IEnumerable<ITypeSymbol> CasesOfUnion(this INamedTypeSymbol type) => type.InstanceConstructors
        .Where(made => made.Parameters.Length == 1 && (made.IsImplicitlyDeclared || made.IsGenerated()))
        .Select(made => made.Parameters[0].Type);

    /// <summary>The generic complex number of .NET 11, which is ordered by its two fields.</summary>
    public static bool IsGenericComplex(this ITypeSymbol type) => type.Is("System.Numerics.Complex`1");

    public static bool IsMarkedOrderByHash(this INamedTypeSymbol type) =>
        type.Lineage().Any(level => level.HasAttribute("OrderByHashAttribute"));

    /// <summary>The name of the definition, as reflection gives it.</summary>
    public static string FullName(this INamedTypeSymbol type)
    {
        if (type.ContainingType is INamedTypeSymbol outer)
            return $"{outer.FullName()}+{type.MetadataName}";

        string name = type.MetadataName;
        INamespaceSymbol? space = type.ContainingNamespace;
        for (; space is { IsGlobalNamespace: false }; space = space.ContainingNamespace)
            name = $"{space.Name}.{name}";
        return name;
    }

    /// <summary>The type and its base classes, the type first, without <see cref="object"/>.</summary>
    public static IEnumerable<INamedTypeSymbol> Lineage(this INamedTypeSymbol type)
    {
        yield return type;
        for (var level = type.BaseType; level is { SpecialType: SpecialType.None }; level = level.BaseType)
            yield return level;
    }

    /// <summary>Every instance field that the compiler can see, in order, a base class's first.</summary>
    public static IEnumerable<IFieldSymbol> Fields(this INamedTypeSymbol type) => type.Lineage().Reverse()
        .SelectMany(level => level.GetMembers().OfType<IFieldSymbol>())
        .Where(member => !member.IsStatic);
}
