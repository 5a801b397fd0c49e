namespace ListSets.Analyzers;

/// <summary>Finds the types that a value may hold, from its declared type.</summary>
internal sealed class RecordWalk(IAssemblySymbol assembly)
{
    private readonly Subclasses _subclasses = new();

    /// <summary>What can be an element, or part of one: the roots, what they hold, and their subclasses.</summary>
    public IEnumerable<ITypeSymbol> FromElements(IEnumerable<ITypeSymbol> roots) =>
        TypeWalk.From(roots, type => Inside(type).Concat(CasesOf(type)));

    /// <summary>The records of this assembly and those that they lead to. Any may reach a set unseen.</summary>
    public IEnumerable<ITypeSymbol> FromOwnRecords() =>
        TypeWalk.From(Subclasses.TypesIn(assembly).Where(type => type.IsRecord || type.IsUnion()), Inside);

    private IEnumerable<ITypeSymbol> CasesOf(INamedTypeSymbol type) => type.IsSealed || type.IsFrameworkType()
        ? []
        : _subclasses.Of(type, assembly).Where(subclass => subclass.IsRecord);

    // A record from elsewhere shows only its properties, and has relatives there.
    private IEnumerable<ITypeSymbol> Inside(INamedTypeSymbol type)
    {
        if (type.IsUnion())
            return type.CasesOfUnion();
        if (type.SpecialType != SpecialType.None || !type.IsAnyRecord())
            return [];

        IEnumerable<ITypeSymbol> parts = type.Fields().Select(member => member.Type).Concat(type.Lineage());
        if (type.ContainingAssembly.IsSame(assembly))
            return parts;
        return parts
            .Concat(type.GetMembers().OfType<IPropertySymbol>().Select(property => property.Type))
            .Concat(type.IsSealed ? [] : _subclasses.Of(type, type.ContainingAssembly));
    }
}
