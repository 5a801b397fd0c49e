namespace ListSets.Analyzers;

/// <summary>Offers what orders some types and all that they hold: kept metadata, and typed code where it can.</summary>
internal sealed class OrderOffers(TypeNames names)
{
    private const string Keep = "[global::System.Diagnostics.CodeAnalysis.DynamicDependency";
    private const string AllFields = "global::System.Diagnostics.CodeAnalysis.DynamicallyAccessedMemberTypes.AllFields";

    private readonly OrderCode _code = new(names);
    private readonly Subclasses _subclasses = new();

    public IEnumerable<Offer> For(IEnumerable<ITypeSymbol> roots) =>
        TypeWalk.From(roots, Inside).SelectMany(OffersOf).OfType<Offer>();

    private static Offer? KeptFields(ITypeSymbol type)
    {
        if (type is not INamedTypeSymbol record || !record.IsAnyRecord() || TypeNames.IsFileLocal(record))
            return null;

        // The library reads these methods to learn that the record's equality is the compiler's.
        string assembly = TypeNames.Literal(record.ContainingAssembly.Name);
        string where = $"{TypeNames.Literal(record.FullName().Replace('+', '.'))}, {assembly}";
        string[] members = [AllFields, "\"Equals\"", "\"op_Equality\""];
        IEnumerable<string> kept = record.IsValueType ? members : members.Append("\"get_EqualityContract\"");
        return new(
            record.MetadataName,
            $"if (Is(type, {TypeNames.Literal(record.FullName())}, {assembly})) return new object[0];",
            string.Join("\n", kept.Select(member => $"{Keep}({member}, {where})]")));
    }

    private Offer?[] OffersOf(ITypeSymbol type) => [_code.For(type), KeptFields(type)];

    // Each record in this assembly is a root itself. One from elsewhere shows only its properties, and has relatives.
    private IEnumerable<ITypeSymbol> Inside(INamedTypeSymbol type)
    {
        if (!type.IsAnyRecord())
            return [];

        IEnumerable<ITypeSymbol> parts = type.Fields().Select(member => member.Type).Concat(type.Lineage());
        if (type.ContainingAssembly.IsSame(names.Assembly))
            return parts;
        return parts
            .Concat(type.GetMembers().OfType<IPropertySymbol>().Select(property => property.Type))
            .Concat(type.IsSealed ? [] : _subclasses.Of(type, type.ContainingAssembly));
    }
}
