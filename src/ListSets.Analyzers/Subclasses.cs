namespace ListSets.Analyzers;

/// <summary>Finds an assembly's types that derive from a type or implement it, reading each assembly once.</summary>
internal sealed class Subclasses
{
    private readonly Dictionary<ISymbol, ILookup<ISymbol, INamedTypeSymbol>> _byAssembly =
        new(SymbolEqualityComparer.Default);

    public IEnumerable<INamedTypeSymbol> Of(INamedTypeSymbol type, IAssemblySymbol assembly)
    {
        if (!_byAssembly.TryGetValue(assembly, out ILookup<ISymbol, INamedTypeSymbol>? byBase))
            _byAssembly[assembly] = byBase = IndexOf(assembly);
        return byBase[type.OriginalDefinition];
    }

    private static ILookup<ISymbol, INamedTypeSymbol> IndexOf(IAssemblySymbol assembly) => TypesIn(assembly)
        .SelectMany(AncestorsOf, (type, ancestor) => (Ancestor: (ISymbol)ancestor, Type: type))
        .ToLookup(pair => pair.Ancestor.OriginalDefinition, pair => pair.Type, SymbolEqualityComparer.Default);

    private static IEnumerable<INamedTypeSymbol> AncestorsOf(INamedTypeSymbol type) =>
        type.Lineage().Skip(1).Concat(type.AllInterfaces);

    public static IEnumerable<INamedTypeSymbol> TypesIn(IAssemblySymbol assembly)
    {
        Stack<INamespaceOrTypeSymbol> pending = new([assembly.GlobalNamespace]);
        while (pending.Count > 0)
        {
            INamespaceOrTypeSymbol next = pending.Pop();
            foreach (INamespaceOrTypeSymbol member in (next as INamespaceSymbol)?.GetMembers() ?? next.GetTypeMembers())
                pending.Push(member);
            if (next is INamedTypeSymbol type)
                yield return type;
        }
    }
}
